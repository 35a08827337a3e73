/** Turns results into the diagnoses, figures and excerpts of a report. */
@NullMarked
package org.pitchbench.accuracy.internal.report;

import org.jspecify.annotations.NullMarked;

/** Terhardt's three experiments with the Fourier-t transform, as data for the report. */
@NullMarked
package org.pitchbench.accuracy.internal.hearing;

import org.jspecify.annotations.NullMarked;

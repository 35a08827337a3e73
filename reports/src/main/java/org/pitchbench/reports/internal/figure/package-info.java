/** The figures that are drawn from the rows of a run, for the page and for a paper. */
@NullMarked
package org.pitchbench.reports.internal.figure;

import org.jspecify.annotations.NullMarked;

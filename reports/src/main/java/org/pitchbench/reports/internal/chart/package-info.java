/** Axes, lines and heat maps on a canvas. */
@NullMarked
package org.pitchbench.reports.internal.chart;

import org.jspecify.annotations.NullMarked;

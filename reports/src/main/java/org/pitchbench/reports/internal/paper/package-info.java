/** A run's tables and figures for a paper. */
@NullMarked
package org.pitchbench.reports.internal.paper;

import org.jspecify.annotations.NullMarked;

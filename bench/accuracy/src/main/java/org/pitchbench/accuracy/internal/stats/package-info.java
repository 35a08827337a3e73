/** Intervals and verdicts from a paired bootstrap. */
@NullMarked
package org.pitchbench.accuracy.internal.stats;

import org.jspecify.annotations.NullMarked;

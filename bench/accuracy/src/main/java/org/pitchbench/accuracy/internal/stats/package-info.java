/** Means over test sets, and intervals from a paired jackknife. */
@NullMarked
package org.pitchbench.accuracy.internal.stats;

import org.jspecify.annotations.NullMarked;

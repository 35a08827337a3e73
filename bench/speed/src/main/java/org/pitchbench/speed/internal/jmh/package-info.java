/** Finding the benchmarks, running them, and drawing ratios from the results. */
@NullMarked
package org.pitchbench.speed.internal.jmh;

import org.jspecify.annotations.NullMarked;

/** Finding the benchmarks, running them, and drawing ratios from the results. */
@NullMarked
package org.pitchbench.speed.shared.jmh;

import org.jspecify.annotations.NullMarked;

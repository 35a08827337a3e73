/** Benchmarks, long runs, and the gates on time and allocation. */
@NullMarked
package org.pitchbench.speed.shared;

import org.jspecify.annotations.NullMarked;

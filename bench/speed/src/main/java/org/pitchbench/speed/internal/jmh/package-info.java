/** Finds benchmarks, and runs them under JMH. */
@NullMarked
package org.pitchbench.speed.internal.jmh;

import org.jspecify.annotations.NullMarked;

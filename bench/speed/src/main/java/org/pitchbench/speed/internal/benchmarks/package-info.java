/** The JMH benchmarks. Their annotations say how each is shown, compared and gated. */
@NullMarked
package org.pitchbench.speed.internal.benchmarks;

import org.jspecify.annotations.NullMarked;

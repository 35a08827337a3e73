/** Learns the weights of the default estimator. */
@NullMarked
package org.pitchbench.accuracy.internal.train;

import org.jspecify.annotations.NullMarked;

/** Learns the weights of the default estimator. */
@NullMarked
package org.pitchbench.training.shared;

import org.jspecify.annotations.NullMarked;

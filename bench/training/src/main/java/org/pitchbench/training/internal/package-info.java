/** Clips, losses and the optimiser that train the networks of {@code fused}. */
@NullMarked
package org.pitchbench.training.internal;

import org.jspecify.annotations.NullMarked;

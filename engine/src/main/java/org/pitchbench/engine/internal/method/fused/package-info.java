/** The stages of the {@code fused} estimator. */
@NullMarked
package org.pitchbench.engine.internal.method.fused;

import org.jspecify.annotations.NullMarked;

/** The stages of the default estimator. */
@NullMarked
package org.pitchbench.engine.internal.fused;

import org.jspecify.annotations.NullMarked;

/** The stages of the default estimator. */
@NullMarked
package org.pitchbench.engine.internal.method.fused;

import org.jspecify.annotations.NullMarked;

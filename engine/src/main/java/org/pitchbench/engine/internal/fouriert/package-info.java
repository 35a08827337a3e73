/** The stages of the Fourier-t transform, shared by the public analyser and the estimator {@code ftt}. */
@NullMarked
package org.pitchbench.engine.internal.fouriert;

import org.jspecify.annotations.NullMarked;

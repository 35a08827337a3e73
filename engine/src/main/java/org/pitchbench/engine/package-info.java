/** Audio in, F0 out. Start at {@link org.pitchbench.engine.Estimator}. */
@NullMarked
package org.pitchbench.engine;

import org.jspecify.annotations.NullMarked;

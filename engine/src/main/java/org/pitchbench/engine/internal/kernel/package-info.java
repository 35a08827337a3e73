/** The inner loops, as a vector and a scalar twin. */
@NullMarked
package org.pitchbench.engine.internal.kernel;

import org.jspecify.annotations.NullMarked;

/** The method {@code mpm}. */
@NullMarked
package org.pitchbench.engine.internal.method.mpm;

import org.jspecify.annotations.NullMarked;

/** The method {@code warp}. */
@NullMarked
package org.pitchbench.engine.internal.method.warp;

import org.jspecify.annotations.NullMarked;

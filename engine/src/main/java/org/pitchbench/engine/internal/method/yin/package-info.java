/** The method {@code yin}. */
@NullMarked
package org.pitchbench.engine.internal.method.yin;

import org.jspecify.annotations.NullMarked;

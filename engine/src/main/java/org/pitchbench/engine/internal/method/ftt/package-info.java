/** The method {@code ftt}. */
@NullMarked
package org.pitchbench.engine.internal.method.ftt;

import org.jspecify.annotations.NullMarked;

/** The method {@code acf}. */
@NullMarked
package org.pitchbench.engine.internal.method.acf;

import org.jspecify.annotations.NullMarked;

/** The method {@code acf-dp}. */
@NullMarked
package org.pitchbench.engine.internal.method.acfdp;

import org.jspecify.annotations.NullMarked;

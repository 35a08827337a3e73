/** The stages of Boersma's window-corrected autocorrelation. */
@NullMarked
package org.pitchbench.engine.internal.method.boersma;

import org.jspecify.annotations.NullMarked;

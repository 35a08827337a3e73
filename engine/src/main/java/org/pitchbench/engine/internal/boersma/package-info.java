/** The stages of Boersma's window-corrected autocorrelation. */
@NullMarked
package org.pitchbench.engine.internal.boersma;

import org.jspecify.annotations.NullMarked;

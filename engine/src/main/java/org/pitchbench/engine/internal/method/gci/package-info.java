/** Finds glottal closures: the LPC residual, its pulses, and the lattice that joins them. */
@NullMarked
package org.pitchbench.engine.internal.method.gci;

import org.jspecify.annotations.NullMarked;

/** Terhardt's Fourier-t transform and its spectral pitches. Start at {@link org.pitchbench.engine.spectrum.FourierT}. */
@NullMarked
package org.pitchbench.engine.spectrum;

import org.jspecify.annotations.NullMarked;

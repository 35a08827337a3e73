/** Fourier-t spectra as CSV and as a picture, both made as the spectra stream by. */
@NullMarked
package org.pitchbench.reports.shared.spectrum;

import org.jspecify.annotations.NullMarked;

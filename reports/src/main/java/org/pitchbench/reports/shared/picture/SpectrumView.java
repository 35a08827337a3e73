package org.pitchbench.reports.shared.picture;

import java.util.List;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spectrum.SpectralPitch;
import org.pitchbench.engine.spectrum.Spectrum;

/**
 * What to show of each spectrum.
 *
 * @param pitchesOnly its spectral pitches, in place of every channel
 * @param depthDb how far under a spectrum's strongest pitch another still counts; also the span of a colour scale
 */
public record SpectrumView(boolean pitchesOnly, double depthDb) {
    public SpectrumView {
        if (!(depthDb >= 1 && depthDb <= 300)) {
            throw new SettingsException("the depth cannot be " + Decimals.shortest(depthDb) + " dB", "Give 1 to 300");
        }
    }

    List<SpectralPitch> pitches(Spectrum spectrum) {
        double topDb = spectrum.pitches().stream()
                .mapToDouble(SpectralPitch::levelDb)
                .max()
                .orElse(0);
        return spectrum.pitches().stream()
                .filter(pitch -> pitch.levelDb() >= topDb - depthDb)
                .toList();
    }
}

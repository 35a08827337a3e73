package org.pitchbench.engine.spectrum;

import java.util.List;
import org.pitchbench.engine.internal.fouriert.FilterBank;

/** Every channel's level at one moment. It describes the signal up to that moment, not around it. Immutable. */
public final class Spectrum {
    private final double timeSeconds;
    private final double[] frequenciesHz;
    private final double[] power;
    private final List<SpectralPitch> pitches;

    Spectrum(double timeSeconds, double[] frequenciesHz, double[] power, List<SpectralPitch> pitches) {
        this.timeSeconds = timeSeconds;
        this.frequenciesHz = frequenciesHz;
        this.power = power.clone();
        this.pitches = List.copyOf(pitches);
    }

    /** A whole number of steps. The spectrum has taken in the sample nearest to this time, and none after it. */
    public double timeSeconds() {
        return timeSeconds;
    }

    /** The number of channels. */
    public int channels() {
        return frequenciesHz.length;
    }

    /** A channel's frequency. Channels count from 0, in rising frequency. */
    public double frequencyHz(int channel) {
        return frequenciesHz[channel];
    }

    /** A channel's level: 0 dB for a steady sine of amplitude 1 at its frequency, and -300 dB for silence. */
    public double levelDb(int channel) {
        return FilterBank.decibels(power[channel]);
    }

    /** The spectral pitches, however faint, in rising frequency. */
    public List<SpectralPitch> pitches() {
        return pitches;
    }

    @Override
    public String toString() {
        return "spectrum of " + channels() + " channels at " + timeSeconds + " s";
    }
}

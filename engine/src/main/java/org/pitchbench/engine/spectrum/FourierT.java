package org.pitchbench.engine.spectrum;

import java.util.Arrays;
import java.util.function.Consumer;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.internal.fouriert.Bark;
import org.pitchbench.engine.shared.io.Decimals;

/**
 * Terhardt's Fourier-t transform: a spectrum through a one-sided exponential window, with a bandwidth of its own for
 * each channel, as in hearing. Immutable and thread-safe. A value that cannot work raises {@link SettingsException}.
 *
 * <pre>{@code
 * FourierT.onBarkScale(20, 16_000, 25)
 *         .withSmoothingMs(100)
 *         .analyse(Audio.open(path), spectrum -> System.out.println(spectrum.pitches()));
 * }</pre>
 *
 * <p>It starts with a bandwidth of 0.1 critical bands, a step of 10 ms, and no smoothing.
 */
public final class FourierT {
    private static final int MOST_CHANNELS_PER_BARK = 400;

    private final double[] frequenciesHz;
    private final Bandwidth bandwidth;
    private final double stepMs;
    private final double smoothingMs;

    private FourierT(double[] frequenciesHz, Bandwidth bandwidth, double stepMs, double smoothingMs) {
        this.frequenciesHz = frequenciesHz;
        this.bandwidth = bandwidth;
        this.stepMs = stepMs;
        this.smoothingMs = smoothingMs;
    }

    /**
     * Channels evenly spaced in Bark, from {@code lowHz} to no more than {@code highHz}. From 20 to 20,000 Hz, 25 to 50
     * channels a Bark make about 600 to 1,200. The most is 400 a Bark.
     */
    public static FourierT onBarkScale(double lowHz, double highHz, int channelsPerBark) {
        if (!(lowHz > 0 && lowHz < highHz && Double.isFinite(highHz))) {
            throw new SettingsException(
                    "channels cannot run from " + Decimals.shortest(lowHz) + " to " + Decimals.shortest(highHz) + " Hz",
                    "Give a lowest frequency above 0, and a highest above that");
        }
        if (channelsPerBark < 1 || channelsPerBark > MOST_CHANNELS_PER_BARK) {
            throw new SettingsException(
                    "there cannot be " + channelsPerBark + " channels a Bark", "Give 1 to " + MOST_CHANNELS_PER_BARK);
        }
        return at(Bark.gridHz(lowHz, highHz, channelsPerBark));
    }

    /** Channels at these frequencies, which are above 0 and rise. */
    public static FourierT at(double... frequenciesHz) {
        double[] own = frequenciesHz.clone();
        if (own.length == 0) {
            throw new SettingsException("there are no channels", "Give one frequency or more");
        }
        for (int channel = 0; channel < own.length; channel++) {
            if (!(own[channel] > (channel == 0 ? 0 : own[channel - 1]) && Double.isFinite(own[channel]))) {
                throw new SettingsException(
                        "channel " + channel + " cannot be at " + Decimals.shortest(own[channel]) + " Hz",
                        "Give rising frequencies above 0");
            }
        }
        return new FourierT(own, Bandwidth.ofCriticalBand(0.1), 10, 0);
    }

    /** The same with another rule for the channels' widths. */
    public FourierT withBandwidth(Bandwidth newBandwidth) {
        return new FourierT(frequenciesHz, newBandwidth, stepMs, smoothingMs);
    }

    /** The same with another time between spectra, down to one sample. It does not change the filters. */
    public FourierT withStepMs(double newStepMs) {
        if (!(newStepMs > 0 && Double.isFinite(newStepMs))) {
            throw new SettingsException(
                    "the step cannot be " + Decimals.shortest(newStepMs) + " ms", "Give a time above 0");
        }
        return new FourierT(frequenciesHz, bandwidth, newStepMs, smoothingMs);
    }

    /**
     * The same with a first-order low-pass of this time constant on each channel's power, or with none for 0. Terhardt
     * used 100 ms, to remove the side maxima that follow an onset.
     */
    public FourierT withSmoothingMs(double newSmoothingMs) {
        if (!(newSmoothingMs >= 0 && Double.isFinite(newSmoothingMs))) {
            throw new SettingsException(
                    "the smoothing cannot be " + Decimals.shortest(newSmoothingMs) + " ms",
                    "Give a time above 0, or 0 for none");
        }
        return new FourierT(frequenciesHz, bandwidth, stepMs, newSmoothingMs);
    }

    /** A copy of the channels' frequencies. */
    public double[] frequenciesHz() {
        return frequenciesHz.clone();
    }

    /** Hands over a recording's spectra in order, from time 0 through its last sample, and keeps none. */
    public void analyse(Audio audio, Consumer<Spectrum> consumer) {
        audio.replay(stream(audio.sampleRateHz(), consumer)::push);
    }

    /**
     * Starts on a signal that arrives in blocks.
     *
     * @throws SettingsException if a channel is above Nyquist or too narrow for the rate, or the step is under a sample
     */
    public SpectrumStream stream(int sampleRateHz, Consumer<Spectrum> consumer) {
        if (sampleRateHz < 1) {
            throw new SettingsException("the sample rate cannot be " + sampleRateHz + " Hz", "Give a rate above 0");
        }
        if (stepMs < 1000.0 / sampleRateHz) {
            throw new SettingsException(
                    "a step of " + Decimals.shortest(stepMs) + " ms is under one sample at " + sampleRateHz + " Hz",
                    "Give " + Decimals.shortest(Math.ceil(1e7 / sampleRateHz) / 1e4) + " ms or more");
        }
        double[] bandwidthsHz =
                Arrays.stream(frequenciesHz).map(bandwidth::hzAt).toArray();
        return new SpectrumStream(frequenciesHz, bandwidthsHz, sampleRateHz, stepMs, smoothingMs, consumer);
    }
}

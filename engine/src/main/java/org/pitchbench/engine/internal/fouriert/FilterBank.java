package org.pitchbench.engine.internal.fouriert;

import java.util.Arrays;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Resonators;
import org.pitchbench.engine.shared.io.Decimals;

/** One complex resonator a channel: Q = Q·exp((-a + j·2πf)·T) + x at every sample, with a = π·bandwidth. */
public final class FilterBank {
    /** Powers at or under this, -300 dB, are silence. */
    static final double SILENT_POWER = 1e-30;

    /** Added to every sample. Far under silence, it stops a decay before the slow denormal numbers. */
    private static final float DENORMAL_GUARD = 1e-20f;

    /** A float pole's radius is off by up to 4e-8; against this decay per sample, that is 0.02 dB. */
    private static final double SLOWEST_DECAY = 2e-5;

    /** Idle channels fill the last vector: they cost less than a scalar remainder. */
    private static final int WIDEST_VECTOR = 16;

    private static final int BLOCK_SAMPLES = 512;

    private final Kernel kernel;
    private final Resonators resonators;
    private final double[] gain;
    private final float[] guarded = new float[BLOCK_SAMPLES];

    /** Refuses a channel above Nyquist, and one too narrow for single precision. */
    public FilterBank(Kernel kernel, double[] frequenciesHz, double[] bandwidthsHz, double rateHz) {
        this.kernel = kernel;
        int channels = frequenciesHz.length;
        resonators = new Resonators((channels + WIDEST_VECTOR - 1) / WIDEST_VECTOR * WIDEST_VECTOR);
        gain = new double[channels];
        for (int channel = 0; channel < channels; channel++) {
            check(frequenciesHz[channel], bandwidthsHz[channel], rateHz);
            double radius = StrictMath.exp(-Math.PI * bandwidthsHz[channel] / rateHz);
            double angle = 2 * Math.PI * frequenciesHz[channel] / rateHz;
            resonators.poleReal[channel] = (float) (radius * StrictMath.cos(angle));
            resonators.poleImaginary[channel] = (float) (radius * StrictMath.sin(angle));
            gain[channel] = 4 * (1 - radius) * (1 - radius);
        }
    }

    private static void check(double hz, double bandwidthHz, double rateHz) {
        if (hz > rateHz / 2) {
            throw new SettingsException(
                    "a channel at " + Decimals.fixed(hz, 1) + " Hz is above the Nyquist frequency of audio at "
                            + Decimals.shortest(rateHz) + " Hz",
                    "Keep the channels at or under " + Decimals.shortest(rateHz / 2) + " Hz");
        }
        double narrowestHz = Math.ceil(100 * SLOWEST_DECAY * rateHz / Math.PI) / 100;
        if (bandwidthHz < narrowestHz || bandwidthHz > rateHz) {
            throw new SettingsException(
                    "the channel at " + Decimals.fixed(hz, 1) + " Hz cannot be " + Decimals.fixed(bandwidthHz, 3)
                            + " Hz wide for audio at " + Decimals.shortest(rateHz) + " Hz",
                    "Give a bandwidth of " + Decimals.shortest(narrowestHz) + " to " + Decimals.shortest(rateHz)
                            + " Hz");
        }
    }

    public static double decibels(double power) {
        return 10 * StrictMath.log10(Math.max(SILENT_POWER, power));
    }

    /** Forgets the signal so far. */
    public void reset() {
        Arrays.fill(resonators.real, 0);
        Arrays.fill(resonators.imaginary, 0);
    }

    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; done += BLOCK_SAMPLES) {
            int size = Math.min(BLOCK_SAMPLES, count - done);
            for (int i = 0; i < size; i++) {
                guarded[i] = samples[offset + done + i] + DENORMAL_GUARD;
            }
            kernel.resonate(guarded, 0, size, resonators);
        }
    }

    /** Each channel's power now. A steady sine of amplitude 1 on a channel reads 1. */
    public void power(double[] out) {
        for (int channel = 0; channel < gain.length; channel++) {
            double a = resonators.real[channel];
            double b = resonators.imaginary[channel];
            out[channel] = gain[channel] * (a * a + b * b);
        }
    }

    public int channels() {
        return gain.length;
    }
}

package org.pitchbench.engine;

import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.internal.io.Decimals;
import org.pitchbench.engine.spi.Recording;

/** A mono recording that can be read again and again, in blocks. Its samples are finite. Thread-safe. */
public final class Audio implements Recording {
    private static final int LOWEST_RATE_HZ = 1_000;
    private static final int HIGHEST_RATE_HZ = 768_000;

    private final float[] samples;
    private final int sampleRateHz;

    private Audio(float[] samples, int sampleRateHz) {
        this.samples = samples;
        this.sampleRateHz = sampleRateHz;
    }

    /** Samples in memory, at any scale. The array is not copied, so leave it unchanged. */
    public static Audio of(float[] samples, int sampleRateHz) {
        checkRate(sampleRateHz);
        for (int i = 0; i < samples.length; i++) {
            if (!Float.isFinite(samples[i])) {
                throw new InputException(
                        "the audio",
                        "the sample at " + Decimals.fixed(i / (double) sampleRateHz, 3) + " s is " + samples[i],
                        "Give finite samples only");
            }
        }
        return new Audio(samples, sampleRateHz);
    }

    static void checkRate(int sampleRateHz) {
        if (sampleRateHz < LOWEST_RATE_HZ || sampleRateHz > HIGHEST_RATE_HZ) {
            throw new SettingsException(
                    "the sample rate cannot be " + sampleRateHz + " Hz",
                    "Give " + LOWEST_RATE_HZ + " to " + HIGHEST_RATE_HZ + " Hz");
        }
    }

    /** Samples a second. */
    public int sampleRateHz() {
        return sampleRateHz;
    }

    /** The length in samples. */
    public long sampleCount() {
        return samples.length;
    }

    /** A copy of every sample. */
    public float[] samples() {
        return samples.clone();
    }

    @Override
    public double peak() {
        double sum = 0;
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (float sample : samples) {
            sum += sample;
            low = sample < low ? sample : low;
            high = sample > high ? sample : high;
        }
        return low < high ? Math.max(high - sum / samples.length, sum / samples.length - low) : 0;
    }

    @Override
    public void replay(Blocks blocks) {
        blocks.push(samples, 0, samples.length);
    }
}

package org.pitchbench.engine.dsp;

/** The raised-cosine window. Immutable. */
public final class Hann {
    private final float[] weights;

    /** A window whose zeros lie one sample outside each end. */
    public Hann(int length) {
        weights = new float[length];
        for (int i = 0; i < length; i++) {
            weights[i] = (float) (0.5 - 0.5 * StrictMath.cos(2 * Math.PI * (i + 1) / (length + 1)));
        }
    }

    /** A copy of its values. */
    public float[] weights() {
        return weights.clone();
    }

    /** Writes the windowed samples from {@code offset}, each less {@code mean}, to the start of {@code out}. */
    public void apply(float[] samples, int offset, float mean, float[] out) {
        System.arraycopy(samples, offset, out, 0, weights.length);
        for (int i = 0; i < weights.length; i++) {
            out[i] = (out[i] - mean) * weights[i];
        }
    }

    /** The mean to give {@link #apply}. */
    public static float mean(float[] samples, int offset, int count) {
        // Four sums, since each addition would otherwise wait for the last.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 4 <= count; i += 4) {
            first += samples[offset + i];
            second += samples[offset + i + 1];
            third += samples[offset + i + 2];
            fourth += samples[offset + i + 3];
        }
        for (; i < count; i++) {
            first += samples[offset + i];
        }
        return (float) ((first + second + third + fourth) / count);
    }
}

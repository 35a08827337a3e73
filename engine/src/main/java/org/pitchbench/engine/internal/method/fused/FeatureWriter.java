package org.pitchbench.engine.internal.method.fused;

/** Writes a network's inputs one after another. The order of the calls is part of the model's format. */
final class FeatureWriter {
    private static final float DB_PER_OCTAVE = 3.0103f;

    private float[] values = {};
    private int count;

    FeatureWriter into(float[] target) {
        return into(target, 0);
    }

    /** Goes on after the inputs that are there. */
    FeatureWriter into(float[] target, int written) {
        values = target;
        count = written;
        return this;
    }

    void add(float value) {
        values[count++] = value;
    }

    void addWithin(float value, float least, float most) {
        add(clamp(value, least, most));
    }

    void addAll(float[] more) {
        System.arraycopy(more, 0, values, count, more.length);
        count += more.length;
    }

    /** Checks that the inputs so far are as many as a network takes. */
    void expect(int inputs) {
        if (count != inputs) {
            throw new IllegalStateException(count + " cues for " + inputs + " inputs");
        }
    }

    /** Features meet their limits too often for a branch to be predicted, and these compile to none. */
    static float clamp(float value, float least, float most) {
        return Math.min(most, Math.max(least, value));
    }

    static float larger(float a, float b) {
        return Math.max(a, b);
    }

    /** A soft limit at ±1, which is reached half-way at {@code scale}. */
    static float squash(float value, float scale) {
        return value / (scale + Math.abs(value));
    }

    /** A power in dB, to within 0.02, several times faster than a logarithm. Zero gives about −380. */
    static float decibels(float power) {
        int bits = Float.floatToRawIntBits(power) & Integer.MAX_VALUE;
        float fraction = (bits & 0x7f_ffff) * 0x1p-23f;
        return DB_PER_OCTAVE * ((bits >> 23) - 127 + fraction * (1.3466f - 0.3466f * fraction));
    }

    /** The interval between two frequencies whose ratio is near 1, and less than it for a wide one. */
    static float cents(double hz, double fromHz) {
        return (float) (3462.47 * (hz - fromHz) / (hz + fromHz));
    }
}

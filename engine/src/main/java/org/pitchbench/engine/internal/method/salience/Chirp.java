package org.pitchbench.engine.internal.method.salience;

/** A wave whose frequency changes steadily, good to 1e-5 over a few cycles. Each loop is plain enough for the JIT to vectorise. */
final class Chirp {
    /** Adding this to a float, and taking it off again, rounds to a whole number. */
    private static final float ROUNDER = 0x1.8p23f;

    private static final float[] INDICES = new float[HarmonicReading.MOST_SAMPLES];

    static {
        for (int i = 0; i < INDICES.length; i++) {
            INDICES[i] = i;
        }
    }

    private Chirp() {}

    /** The phase of sample {@code i} is {@code start + step · i + curve · i²} cycles. The polynomials are least-squares fits. */
    static void fill(double start, double step, double curve, int count, float[] cosine, float[] sine) {
        phases((float) (start - Math.rint(start)), (float) step, (float) curve, count, sine);
        for (int i = 0; i < count; i++) {
            float s = sine[i] * sine[i];
            float rest = 60.171215f + s * (-25.979073f + s * 6.542778f);
            cosine[i] = 1 + s * (-19.739206f + s * (64.939156f + s * (-85.450676f + s * rest)));
        }
        for (int i = 0; i < count; i++) {
            float s = sine[i] * sine[i];
            float rest = -76.57969f + s * (41.203743f + s * -12.26886f);
            sine[i] *= 6.2831826f + s * (-41.34142f + s * (81.59614f + s * rest));
        }
    }

    /** From −½ to ½. */
    private static void phases(float start, float step, float curve, int count, float[] out) {
        for (int i = 0; i < count; i++) {
            float cycles = start + INDICES[i] * (step + INDICES[i] * curve);
            out[i] = cycles - (cycles + ROUNDER - ROUNDER);
        }
    }

    /** Multiplies sample {@code i} by {@code gain + slope · i}. */
    static void tilt(float[] samples, float gain, float slope, int count) {
        for (int i = 0; i < count; i++) {
            samples[i] *= gain + slope * INDICES[i];
        }
    }
}

package org.pitchbench.engine.internal.method.salience;

/** How far the unfiltered input swings around each of the latest steps, which tells a sound from its alias. */
final class InputSwing {
    /** More than a chunk holds. */
    private static final int STEPS = 512;

    /** The front end lowers what lies above its band by 60 dB, and the rest of that is an alias, with a false pitch. */
    private static final float LEAST_SHARE = 0.003f;

    private final float[] amplitudes = new float[STEPS];
    private long count;
    private float lowest = Float.POSITIVE_INFINITY;
    private float highest = Float.NEGATIVE_INFINITY;

    /** The step that the input has reached. */
    long step() {
        return count;
    }

    void follow(float[] samples, int offset, int length) {
        float low = lowest;
        float high = highest;
        for (int i = offset; i < offset + length; i++) {
            if (samples[i] < low) {
                low = samples[i];
            }
            if (samples[i] > high) {
                high = samples[i];
            }
        }
        lowest = low;
        highest = high;
    }

    void endStep() {
        amplitudes[(int) (count++ % STEPS)] = Math.max(0, highest / 2 - lowest / 2);
        lowest = Float.POSITIVE_INFINITY;
        highest = Float.NEGATIVE_INFINITY;
    }

    /** The amplitude that the band must exceed at a step to hold a sound of its own. */
    float leastAmplitude(long step) {
        return step >= 0 && step < count ? LEAST_SHARE * amplitudes[(int) (step % STEPS)] : 0;
    }
}

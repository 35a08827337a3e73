package org.pitchbench.engine.internal.method.salience;

/** How far the unfiltered input swings around each of the latest steps, which tells a sound from an alias, a click or a pause. */
final class InputSwing {
    /** More than a chunk holds. */
    private static final int STEPS = 512;

    /** The front end lowers what lies above its band by 60 dB, and the rest of that is an alias, with a false pitch. */
    private static final float LEAST_SHARE = 0.003f;

    /** With the step itself and the next, these hold two periods of the lowest pitch. */
    private static final int EARLIER_STEPS = 7;

    /** A step is faint 16 dB under the recent peak, which falls by about 2 dB a second. */
    private static final float FAINT_SHARE = 0.15f;

    private static final float PEAK_KEPT_PER_STEP = 0.995f;

    private final float[] amplitudes = new float[STEPS];
    private final boolean[] faint = new boolean[STEPS];
    private float peak;
    private final Framing framing;
    private final int inputRateHz;
    private long sampleCount;
    private long count;
    private float lowest = Float.POSITIVE_INFINITY;
    private float highest = Float.NEGATIVE_INFINITY;

    InputSwing(Framing framing, int inputRateHz) {
        this.framing = framing;
        this.inputRateHz = inputRateHz;
    }

    void follow(float[] samples, int offset, int length) {
        for (int done = 0; done < length; ) {
            long stepEnd = (2 * count + 1) * inputRateHz * framing.stepSamples() / (2L * framing.rateHz());
            int taken = (int) Math.min(length - done, stepEnd - sampleCount);
            widen(samples, offset + done, taken);
            done += taken;
            sampleCount += taken;
            if (sampleCount == stepEnd) {
                endStep();
            }
        }
    }

    private void widen(float[] samples, int offset, int length) {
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
        float amplitude = Math.max(0, highest / 2 - lowest / 2);
        // It takes two steps to raise the peak, so one wild sample does not.
        peak = Math.max(peak * PEAK_KEPT_PER_STEP, Math.min(amplitude, amplitude(count - 1)));
        faint[(int) (count % STEPS)] = amplitude < FAINT_SHARE * peak;
        amplitudes[(int) (count++ % STEPS)] = amplitude;
        lowest = Float.POSITIVE_INFINITY;
        highest = Float.NEGATIVE_INFINITY;
    }

    /** The amplitude that the band must exceed at a step to hold a sound of its own. The next step must have ended. */
    float leastAmplitude(long step) {
        int moving = 0;
        for (long other = step - EARLIER_STEPS; other <= step + 1; other++) {
            moving += amplitude(other) > 0 ? 1 : 0;
        }
        // Around a lone click in silence, the band holds only the filters' ringing, which looks like a pitch.
        return moving > 1 ? LEAST_SHARE * amplitude(step) : Float.POSITIVE_INFINITY;
    }

    boolean isFaint(long step) {
        return step >= 0 && step < count && faint[(int) (step % STEPS)];
    }

    private float amplitude(long step) {
        return step >= 0 && step < count ? amplitudes[(int) (step % STEPS)] : 0;
    }
}

package org.pitchbench.engine.internal.lag;

import org.pitchbench.engine.internal.kernel.Lanes;

/** Bends a frame's time axis so that an F0 which changes linearly becomes constant. Immutable. */
public final class Warp {
    private final double octavesPerSecond;
    private final int[] before;
    private final float[] fraction;

    /**
     * Tabulates where each warped sample is read from: a table is far faster than a vector gather.
     *
     * @param frameSamples the length of the frame over which the slope holds; both its ends stay in place
     * @param count how many warped samples to make, which may run past the frame's end, unwarped
     */
    public Warp(double octavesPerSecond, int frameSamples, int count, int rateHz) {
        this.octavesPerSecond = octavesPerSecond;
        this.before = new int[count];
        this.fraction = new float[count];
        double length = frameSamples - 1;
        double ratio = StrictMath.pow(2, octavesPerSecond * length / rateHz);
        for (int i = 0; i < count; i++) {
            double position = i > length ? i : (ratio + 1) * i / (1 + Math.sqrt(1 + (ratio * ratio - 1) * i / length));
            before[i] = (int) position;
            fraction[i] = (float) (position - before[i]);
        }
    }

    public double octavesPerSecond() {
        return octavesPerSecond;
    }

    /** Warps the frame that starts at {@code offset}, reading one sample more than it makes. */
    public void apply(float[] samples, int offset, float[] warped) {
        apply(samples, offset, 0, before.length, warped);
    }

    /** Makes only the samples from {@code from} to before {@code to}, in their places. */
    public void apply(float[] samples, int offset, int from, int to, float[] warped) {
        for (int i = from; i < to; i++) {
            int at = offset + before[i];
            float left = samples[at];
            warped[i] = left + fraction[i] * (samples[at + 1] - left);
        }
    }

    /** Makes the first {@code count} samples of a batch of frames, one in each lane. */
    public void apply(Lanes lanes, float[] rows, int count, float[] warped) {
        lanes.interpolate(rows, before, fraction, count, warped);
    }
}

package org.pitchbench.engine.internal.decode;

import org.pitchbench.engine.spi.Recording;

/** Finds the largest distance of a sample from the mean. The result does not depend on the sizes of the blocks. */
final class PeakMeter implements Recording.Blocks {
    private double sum;
    private long sampleCount;
    private float lowest = Float.POSITIVE_INFINITY;
    private float highest = Float.NEGATIVE_INFINITY;

    @Override
    public void push(float[] samples, int offset, int count) {
        double total = sum;
        float low = lowest;
        float high = highest;
        for (int i = offset; i < offset + count; i++) {
            float sample = samples[i];
            total += sample;
            if (sample < low) {
                low = sample;
            }
            if (sample > high) {
                high = sample;
            }
        }
        sum = total;
        lowest = low;
        highest = high;
        sampleCount += count;
    }

    double peak() {
        double mean = sum / sampleCount;
        return lowest < highest ? Math.max(highest - mean, mean - lowest) : 0;
    }
}

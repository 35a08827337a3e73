package org.pitchbench.engine.dsp;

import org.pitchbench.engine.spi.Recording.Blocks;

/** A high-pass with no phase shift: the signal less its triangular moving average. It costs the same at any cut-off. */
final class HighPass implements Blocks {
    /** Where 1 − sinc² is 3 dB down, in cycles per box. */
    private static final double CUT_OFF_CYCLES = 0.573;

    private static final int BLOCK_SAMPLES = 2048;

    private final int box;
    private final int rateHz;
    private final Blocks next;
    private final double[] history;
    private final float[] output = new float[BLOCK_SAMPLES];
    private int filled;
    private int samplesToDrop;
    private double slope;
    private double weightedSum;

    HighPass(int rateHz, double cutOffHz, Blocks next) {
        this.box = Math.max(2, (int) Math.round(CUT_OFF_CYCLES * rateHz / cutOffHz));
        this.rateHz = rateHz;
        this.next = next;
        this.history = new double[2 * box + BLOCK_SAMPLES];
        this.filled = 2 * box;
        this.samplesToDrop = box - 1;
    }

    double lookaheadSeconds() {
        return (box - 1.0) / rateHz;
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; ) {
            if (filled == history.length) {
                System.arraycopy(history, BLOCK_SAMPLES, history, 0, 2 * box);
                filled = 2 * box;
                restartSums();
            }
            int taken = Math.min(count - done, history.length - filled);
            filter(samples, offset + done, taken);
            done += taken;
            int dropped = Math.min(samplesToDrop, taken);
            samplesToDrop -= dropped;
            next.push(output, dropped, taken - dropped);
        }
    }

    private void filter(float[] samples, int offset, int count) {
        double scale = 1.0 / ((double) box * box);
        double runningSlope = slope;
        double runningSum = weightedSum;
        for (int i = 0; i < count; i++) {
            int at = filled + i;
            double sample = samples[offset + i];
            history[at] = sample;
            runningSlope += sample - 2.0 * history[at - box] + history[at - 2 * box];
            runningSum += runningSlope;
            output[i] = (float) (history[at - box + 1] - runningSum * scale);
        }
        slope = runningSlope;
        weightedSum = runningSum;
        filled += count;
    }

    /** Summed twice over, rounding errors would grow without bound, so the sums start afresh at fixed places. */
    private void restartSums() {
        slope = 0;
        weightedSum = 0;
        for (int age = 0; age < 2 * box; age++) {
            double sample = history[filled - 1 - age];
            slope += age < box ? sample : -sample;
            weightedSum += sample * (box - Math.abs(age - (box - 1)));
        }
    }
}

package org.pitchbench.engine.internal.kernel;

import java.util.Arrays;

/** The twin without the Vector API. It copies each tap to an array of its own, so that the JIT vectorises the sums. */
final class ScalarConvolver implements Convolver {
    private float[][] rows = {};
    private float[] sums = {};

    @Override
    public void convolve(float[] weights, float[] biases, float[] in, int[] taps, Layout layout, float[] out) {
        int width = layout.width();
        if (rows.length < taps.length || sums.length < width) {
            sums = new float[Math.max(width, sums.length)];
            rows = new float[Math.max(taps.length, rows.length)][sums.length];
        }
        for (int k = 0; k < taps.length; k++) {
            System.arraycopy(in, taps[k], rows[k], 0, width);
        }
        for (int o = 0; o < biases.length; o++) {
            Arrays.fill(sums, 0);
            for (int k = 0; k < taps.length; k++) {
                addScaled(rows[k], weights[o * taps.length + k], width, sums);
            }
            for (int p = 0; p < width; p++) {
                out[layout.start(o) + p] = sums[p] + biases[o];
            }
        }
    }

    private static void addScaled(float[] row, float weight, int width, float[] sums) {
        for (int p = 0; p < width; p++) {
            sums[p] = Fma.IS_FAST ? Math.fma(row[p], weight, sums[p]) : row[p] * weight + sums[p];
        }
    }

    @Override
    public void peaks(float[] in, Layout layout, int count, float[] out) {
        for (int channel = 0; channel < out.length; channel++) {
            int start = layout.start(channel);
            float highest = in[start];
            for (int p = 1; p < count; p++) {
                highest = Math.max(highest, in[start + p]);
            }
            out[channel] = highest;
        }
    }
}

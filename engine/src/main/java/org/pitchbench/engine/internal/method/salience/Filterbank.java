package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;

/**
 * Triangles over an FFT's bins, which interpolate where those are sparse and average where they are dense. A loop over
 * one short triangle would cost more to enter than to run, so each pass takes two weights of every triangle that has
 * them. Immutable.
 */
final class Filterbank {
    private final int[] starts;

    /** For each pass, two weights for each triangle from the first that reaches so far. */
    private final float[][] passes;

    /** The centres are in bins of the FFT, and rise by half a semitone. */
    Filterbank(double[] centres) {
        starts = new int[centres.length];
        float[][] triangles = new float[centres.length][];
        int widest = 0;
        for (int i = 0; i < centres.length; i++) {
            triangles[i] = triangle(i, centres[i]);
            widest = Math.max(widest, triangles[i].length);
        }
        passes = new float[(widest + 1) / 2][];
        for (int pass = 0, first = 0; pass < passes.length; pass++) {
            while (triangles[first].length <= 2 * pass) {
                first++;
            }
            passes[pass] = new float[2 * (centres.length - first)];
            for (int i = first; i < centres.length; i++) {
                for (int k = 2 * pass; k < Math.min(2 * pass + 2, triangles[i].length); k++) {
                    passes[pass][2 * (i - first) + k % 2] = triangles[i][k];
                }
            }
        }
    }

    private float[] triangle(int index, double centre) {
        double halfWidth = Math.max(1, centre * (StrictMath.exp(Math.log(2) / 24) - 1));
        int start = Math.max(0, (int) Math.floor(centre - halfWidth) + 1);
        float[] weights = new float[Math.max(2, (int) Math.ceil(centre + halfWidth) - start)];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) Math.max(0, 1 - Math.abs(start + i - centre) / halfWidth);
            sum += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) (weights[i] / sum);
        }
        starts[index] = start;
        return weights;
    }

    int size() {
        return starts.length;
    }

    /** Gives each triangle's mean of the magnitudes. */
    void apply(float[] magnitudes, float[] out) {
        Arrays.fill(out, 0);
        for (int pass = 0; pass < passes.length; pass++) {
            float[] weights = passes[pass];
            int first = starts.length - weights.length / 2;
            for (int i = first; i < starts.length; i++) {
                int bin = starts[i] + 2 * pass;
                out[i] +=
                        weights[2 * (i - first)] * magnitudes[bin] + weights[2 * (i - first) + 1] * magnitudes[bin + 1];
            }
        }
    }
}

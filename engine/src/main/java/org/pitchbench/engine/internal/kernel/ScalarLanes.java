package org.pitchbench.engine.internal.kernel;

import java.util.Arrays;

/** The twin of {@link Lanes} that needs no flag. Its batch is one frame. */
final class ScalarLanes implements Lanes {
    private float[] first = {};
    private float[] second = {};

    @Override
    public int width() {
        return 1;
    }

    @Override
    public void interpolate(float[] rows, int[] before, float[] fraction, int count, float[] out) {
        for (int i = 0; i < count; i++) {
            float left = rows[before[i]];
            out[i] = left + (rows[before[i] + 1] - left) * fraction[i];
        }
    }

    /** The JIT vectorises a loop only if its arrays share one index, so each shifted row is copied to index 0 first. */
    @Override
    public void correlate(float[] rows, int terms, int lags, float[] out) {
        if (first.length < lags) {
            first = new float[lags];
            second = new float[lags];
        }
        Arrays.fill(out, 0, lags, 0);
        for (int i = 0; i < terms * STRIDE; i += 2 * STRIDE) {
            System.arraycopy(rows, i, first, 0, lags);
            System.arraycopy(rows, i + STRIDE, second, 0, lags);
            addTwoRows(first, second, lags, out);
        }
    }

    private static void addTwoRows(float[] a, float[] b, int lags, float[] out) {
        float aWeight = a[0];
        float bWeight = b[0];
        for (int lag = 0; lag < lags; lag++) {
            out[lag] = Fma.IS_FAST
                    ? Math.fma(bWeight, b[lag], Math.fma(aWeight, a[lag], out[lag]))
                    : out[lag] + aWeight * a[lag] + bWeight * b[lag];
        }
    }

    @Override
    public void energies(float[] rows, int terms, int lags, float[] out) {
        for (int lag = 0; lag < STRIDE; lag++) {
            float sum = 0;
            for (int i = lag; i < lag + terms * STRIDE; i += STRIDE) {
                sum += rows[i] * rows[i];
            }
            out[lag] = sum;
        }
        for (int lag = 0; lag < lags - STRIDE; lag++) {
            float entering = rows[lag + terms * STRIDE];
            out[lag + STRIDE] = out[lag] + (entering * entering - rows[lag] * rows[lag]);
        }
    }

    @Override
    public void periodicity(float[] correlation, float[] energies, int lags, float[] out) {
        float scale = 1 / (energies[0] + Float.MIN_NORMAL);
        float sum = 0;
        out[0] = 1;
        for (int lag = 1; lag < lags; lag++) {
            float norm = (float) Math.sqrt(Math.abs(energies[lag] * scale) + LEAST_ENERGY_RATIO);
            float distance = Math.abs(1 - correlation[lag] * scale / norm) + LEAST_DISTANCE;
            sum += distance;
            out[lag] = distance * (float) lag / sum;
        }
    }

    @Override
    public void keepLeast(float[] rows, float gain, int count, float[] least) {
        for (int i = 0; i < count; i++) {
            least[i] = Math.min(rows[i] * gain, least[i]);
        }
    }

    @Override
    public void powers(float[] rows, int[] firstRows, int count, float[] out) {
        for (int i = 0; i < count; i++) {
            float re = rows[firstRows[i]];
            float im = rows[firstRows[i] + 1];
            out[i] = re * re + im * im;
        }
    }

    @Override
    public void mix(float[] rows, int[] sources, float[] weights, float offset, float[] out) {
        for (int i = 0; i < sources.length / 2; i++) {
            out[i] = rows[sources[2 * i]] * weights[2 * i] + rows[sources[2 * i + 1]] * weights[2 * i + 1] + offset;
        }
    }

    @Override
    public void runningSums(float[] rows, int from, int to, float[] out) {
        float sum = 0;
        for (int i = from; i < to; i++) {
            sum += rows[i];
            out[i] = sum;
        }
    }

    @Override
    public void normalise(float[] rows, int count, float least, float[] divisors) {
        float highest = least;
        for (int i = 0; i < count; i++) {
            highest = rows[i] > highest ? rows[i] : highest;
        }
        divisors[0] = highest;
        float gain = 1 / highest;
        for (int i = 0; i < count; i++) {
            rows[i] *= gain;
        }
    }

    @Override
    public Butterflies butterflies() {
        return new ScalarButterflies();
    }
}

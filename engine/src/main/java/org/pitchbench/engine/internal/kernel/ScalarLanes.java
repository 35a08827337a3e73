package org.pitchbench.engine.internal.kernel;

import java.util.Arrays;

/** The twin of {@link Lanes} that needs no flag. Its batch is one frame. */
final class ScalarLanes implements Lanes {
    private float[] earlier = {};
    private float[] later = {};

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
    public void correlate(float[] rows, int first, int terms, int lags, float[] out) {
        if (earlier.length < lags) {
            earlier = new float[lags];
            later = new float[lags];
        }
        Arrays.fill(out, 0, lags, 0);
        for (int i = first; i < first + terms * STRIDE; i += 2 * STRIDE) {
            System.arraycopy(rows, i, earlier, 0, lags);
            System.arraycopy(rows, i + STRIDE, later, 0, lags);
            addTwoRows(earlier, later, lags, out);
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
    public void energies(float[] rows, int first, int terms, int lags, float[] out) {
        for (int lag = 0; lag < STRIDE; lag++) {
            float sum = 0;
            for (int i = first + lag; i < first + lag + terms * STRIDE; i += STRIDE) {
                sum += rows[i] * rows[i];
            }
            out[lag] = sum;
        }
        for (int lag = 0; lag < lags - STRIDE; lag++) {
            float leaving = rows[first + lag];
            float entering = rows[first + lag + terms * STRIDE];
            out[lag + STRIDE] = out[lag] + (entering * entering - leaving * leaving);
        }
    }

    @Override
    public void add(float[] more, int first, int count, float[] rows) {
        for (int i = 0; i < count; i++) {
            rows[i] += more[first + i];
        }
    }

    @Override
    public void periodicity(float[] correlation, float[] energies, int lags, float[] out) {
        float scale = 1 / (energies[0] + Float.MIN_NORMAL);
        float sum = 0;
        correlation[0] = 0;
        out[0] = 1;
        for (int lag = 1; lag < lags; lag++) {
            float norm = (float) Math.sqrt(Math.abs(energies[lag] * scale) + LEAST_ENERGY_RATIO);
            float distance = Math.abs(1 - correlation[lag] * scale / norm) + LEAST_DISTANCE;
            correlation[lag] = distance;
            sum += distance;
            out[lag] = distance * (float) lag / sum;
        }
    }

    @Override
    public void addInverted(float[] heights, float[] weights, float[] dips, float gain, float[] out) {
        for (int i = 0; i < weights.length; i++) {
            out[i] = heights[i] * weights[i] + (1 - dips[i]) * gain;
        }
    }

    @Override
    public void markPeaks(float[] rows, int from, int to, float least, float[] marks) {
        Arrays.fill(marks, 0, (to - from + MARKS_PER_ROW - 1) / MARKS_PER_ROW, 0);
        for (int i = from; i < to; i++) {
            if (rows[i] > least && !(rows[i] <= rows[i - 1] || rows[i] < rows[i + 1])) {
                marks[(i - from) / MARKS_PER_ROW] += (float) (1 << ((i - from) % MARKS_PER_ROW));
            }
        }
    }

    @Override
    public void keepLeast(float[] rows, float gain, int count, float[] least) {
        for (int i = 0; i < count; i++) {
            least[i] = Math.min(rows[i] * gain, least[i]);
        }
    }

    @Override
    public SpectrumLanes spectra() {
        return new ScalarSpectrumLanes();
    }

    @Override
    public Butterflies butterflies() {
        return new ScalarButterflies();
    }
}

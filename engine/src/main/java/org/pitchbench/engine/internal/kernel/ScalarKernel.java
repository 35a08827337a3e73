package org.pitchbench.engine.internal.kernel;

import java.util.Arrays;

/** The twin that needs no flag: plain loops, shaped so that the JIT vectorises them by itself. */
final class ScalarKernel implements Kernel {
    private float[] first = {};
    private float[] second = {};
    private float[] third = {};
    private float[] fourth = {};
    private float[] fused = {};

    @Override
    public String name() {
        return Kernels.SCALAR;
    }

    @Override
    public void correlate(float[] a, int aOffset, int window, float[] b, int bOffset, int lags, float[] out) {
        if (!FusedOrder.suits(lags)) {
            accumulate(a, aOffset, window, b, bOffset, 1, lags, out);
            return;
        }
        makeRoom(lags);
        int paired = FusedOrder.pairedSamples(window);
        Arrays.fill(out, 0, lags, 0);
        for (int i = paired; i < window; i++) {
            System.arraycopy(b, bOffset + i, first, 0, lags);
            addFused(a[aOffset + i], first, lags, out);
        }
        Arrays.fill(fused, 0, lags, 0);
        for (int pair = 0; pair < paired / 2; pair += 2) {
            int i = FusedOrder.first(pair);
            System.arraycopy(b, bOffset + i, first, 0, lags);
            System.arraycopy(b, bOffset + i + FusedOrder.PAIR_DISTANCE, second, 0, lags);
            System.arraycopy(b, bOffset + i + 1, third, 0, lags);
            System.arraycopy(b, bOffset + i + 1 + FusedOrder.PAIR_DISTANCE, fourth, 0, lags);
            addTwoPairs(a, aOffset + i, lags, fused);
        }
        for (int lag = 0; lag < lags; lag++) {
            out[lag] += fused[lag];
        }
    }

    private static void addFused(float weight, float[] row, int width, float[] sums) {
        for (int j = 0; j < width; j++) {
            sums[j] = Math.fma(weight, row[j], sums[j]);
        }
    }

    private void addTwoPairs(float[] weights, int at, int width, float[] sums) {
        float w0 = weights[at];
        float w1 = weights[at + FusedOrder.PAIR_DISTANCE];
        float w2 = weights[at + 1];
        float w3 = weights[at + 1 + FusedOrder.PAIR_DISTANCE];
        float[] r0 = first;
        float[] r1 = second;
        float[] r2 = third;
        float[] r3 = fourth;
        for (int j = 0; j < width; j++) {
            sums[j] = Math.fma(w3, r3[j], Math.fma(w2, r2[j], Math.fma(w1, r1[j], Math.fma(w0, r0[j], sums[j]))));
        }
    }

    @Override
    public void combineRows(float[] weights, int rows, float[] matrix, int columns, float[] out) {
        accumulate(weights, 0, rows, matrix, 0, columns, columns, out);
    }

    /** The JIT vectorises a loop only if its arrays share one index, so each shifted row is copied to index 0 first. */
    void accumulate(float[] a, int aOffset, int rows, float[] b, int bOffset, int stride, int width, float[] out) {
        makeRoom(width);
        Arrays.fill(out, 0, width, 0);
        int row = 0;
        for (; row + 4 <= rows; row += 4) {
            int from = bOffset + row * stride;
            System.arraycopy(b, from, first, 0, width);
            System.arraycopy(b, from + stride, second, 0, width);
            System.arraycopy(b, from + 2 * stride, third, 0, width);
            System.arraycopy(b, from + 3 * stride, fourth, 0, width);
            addFourRows(a, aOffset + row, width, out);
        }
        for (; row < rows; row++) {
            System.arraycopy(b, bOffset + row * stride, first, 0, width);
            float weight = a[aOffset + row];
            for (int j = 0; j < width; j++) {
                out[j] += weight * first[j];
            }
        }
    }

    private void makeRoom(int width) {
        if (first.length < width) {
            first = new float[width];
            second = new float[width];
            third = new float[width];
            fourth = new float[width];
            fused = new float[width];
        }
    }

    private void addFourRows(float[] weights, int at, int width, float[] out) {
        float w0 = weights[at];
        float w1 = weights[at + 1];
        float w2 = weights[at + 2];
        float w3 = weights[at + 3];
        float[] r0 = first;
        float[] r1 = second;
        float[] r2 = third;
        float[] r3 = fourth;
        for (int j = 0; j < width; j++) {
            out[j] = out[j] + w0 * r0[j] + w1 * r1[j] + w2 * r2[j] + w3 * r3[j];
        }
    }

    @Override
    public void filter(float[] weights, int offset, int[] starts, float[] data, int count, float[] out) {
        makeRoom(count);
        Arrays.fill(out, 0, count, 0);
        int tap = 0;
        for (; tap + 4 <= starts.length; tap += 4) {
            System.arraycopy(data, starts[tap], first, 0, count);
            System.arraycopy(data, starts[tap + 1], second, 0, count);
            System.arraycopy(data, starts[tap + 2], third, 0, count);
            System.arraycopy(data, starts[tap + 3], fourth, 0, count);
            addFourRows(weights, offset + tap, count, out);
        }
        for (; tap < starts.length; tap++) {
            for (int j = 0; j < count; j++) {
                out[j] += weights[offset + tap] * data[starts[tap] + j];
            }
        }
    }

    @Override
    public float dot(float[] a, int aOffset, float[] b, int bOffset, int count) {
        int whole = count & -DOT_LANES;
        float sum = eightLanes(a, aOffset, b, bOffset, whole) + eightLanes(a, aOffset + 8, b, bOffset + 8, whole);
        return addProducts(sum, a, aOffset + whole, b, bOffset + whole, count - whole);
    }

    /** Half of the partial sums at a time, which is as many as stay in registers. */
    private static float eightLanes(float[] a, int aOffset, float[] b, int bOffset, int whole) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        float s4 = 0;
        float s5 = 0;
        float s6 = 0;
        float s7 = 0;
        for (int i = 0; i < whole; i += DOT_LANES) {
            s0 += a[aOffset + i] * b[bOffset + i];
            s1 += a[aOffset + i + 1] * b[bOffset + i + 1];
            s2 += a[aOffset + i + 2] * b[bOffset + i + 2];
            s3 += a[aOffset + i + 3] * b[bOffset + i + 3];
            s4 += a[aOffset + i + 4] * b[bOffset + i + 4];
            s5 += a[aOffset + i + 5] * b[bOffset + i + 5];
            s6 += a[aOffset + i + 6] * b[bOffset + i + 6];
            s7 += a[aOffset + i + 7] * b[bOffset + i + 7];
        }
        return ((s0 + s1) + (s2 + s3)) + ((s4 + s5) + (s6 + s7));
    }

    /** Adds products one at a time, for what is too short to fill a vector. */
    static float addProducts(float start, float[] a, int aOffset, float[] b, int bOffset, int count) {
        float sum = start;
        for (int i = 0; i < count; i++) {
            sum += a[aOffset + i] * b[bOffset + i];
        }
        return sum;
    }

    @Override
    public LagCurves lagCurves() {
        return new LagCurves(this);
    }

    @Override
    public Dense dense(float[] weights, float[] biases, boolean isRectified) {
        return new ScalarDense(weights, biases, isRectified);
    }

    @Override
    public NearLags nearLags() {
        return new NearLags();
    }

    @Override
    public Lanes lanes() {
        return new ScalarLanes();
    }

    @Override
    public void multiply(float[] a, float[] b, float gain, int count, float[] out) {
        ScalarElements.multiply(a, b, gain, 0, count, out);
    }

    @Override
    public void roots(float[] squares, float gain, int count, float[] out) {
        ScalarElements.roots(squares, gain, 0, count, out);
    }

    @Override
    public void divideByRoots(float[] a, float[] squares, float gain, float floor, int count, float[] out) {
        ScalarElements.divideByRoots(a, squares, gain, floor, 0, count, out);
    }

    @Override
    public void logarithms(float[] values, float gain, float floor, float scale, int count, float[] out) {
        ScalarElements.logarithms(values, gain, floor, scale, 0, count, out);
    }

    @Override
    public void addAndRectify(float[] a, float[] b, int count, float[] out) {
        ScalarElements.addAndRectify(a, b, 0, count, out);
    }

    @Override
    public void resonate(float[] samples, int offset, int count, Resonators bank) {
        for (int i = 0; i < count; i++) {
            ScalarResonance.step(samples[offset + i], bank, 0);
        }
    }
}

package org.pitchbench.engine.internal.kernel;

/**
 * The inner loops. Both twins add in the same order, so they give the same bits on every JDK and at every width of
 * vector. Correlations fuse their multiply-adds where {@link Fma} allows, and a processor without that instruction
 * differs by rounding. An instance holds scratch space, so each thread needs its own.
 */
public interface Kernel {
    /** {@link #dot} keeps this many partial sums, whatever the width of the processor's vectors. */
    int DOT_LANES = 16;

    /** {@link #filter} may make this many outputs at a time. */
    int FILTER_BLOCK = 64;

    /** {@code vector} or {@code scalar}. */
    String name();

    /** {@code out[lag] = Σ a[aOffset + i] · b[bOffset + i + lag]} over {@code i < window}, for each lag. */
    void correlate(float[] a, int aOffset, int window, float[] b, int bOffset, int lags, float[] out);

    /** {@code out[j] = Σ weights[i] · matrix[i · columns + j]} over {@code i < rows}, for each column. */
    void combineRows(float[] weights, int rows, float[] matrix, int columns, float[] out);

    /**
     * {@code out[j] = Σ weights[offset + i] · data[starts[i] + j]} over all of {@code starts}, for each {@code j <
     * count}. The arrays must have room for a count that is rounded up to a multiple of {@link #FILTER_BLOCK}.
     */
    void filter(float[] weights, int offset, int[] starts, float[] data, int count, float[] out);

    /** {@code Σ a[aOffset + i] · b[bOffset + i]} over {@code i < count}. */
    float dot(float[] a, int aOffset, float[] b, int bOffset, int count);

    /** {@code out[i] = a[i] · gain · b[i]}. Here and below, {@code out} may be one of the inputs. */
    void multiply(float[] a, float[] b, float gain, int count, float[] out);

    /** {@code out[i] = sqrt(|squares[i] · gain|)}. */
    void roots(float[] squares, float gain, int count, float[] out);

    /** {@code out[i] = a[i] · gain / sqrt(|squares[i] · gain| + floor)}. */
    void divideByRoots(float[] a, float[] squares, float gain, float floor, int count, float[] out);

    /** {@code out[i] = ln(values[i] · gain + floor) · scale}, to within 1e-4 of a logarithm from −9 to 9. */
    void logarithms(float[] values, float gain, float floor, float scale, int count, float[] out);

    /** {@code out[i] = max(0, a[i] + b[i])}. */
    void addAndRectify(float[] a, float[] b, int count, float[] out);

    /** The loops over a curve of lags. */
    LagCurves lagCurves();

    /** A layer with an output for each bias. Its weights lie input by input, and are copied. */
    Dense dense(float[] weights, float[] biases, boolean isRectified);

    /** The loops over a few lags around one period. */
    NearLags nearLags();

    /** The loops that work on several frames at once. */
    Lanes lanes();

    /** For each sample x, sets {@code q = q · pole + x} in every channel of the bank. */
    void resonate(float[] samples, int offset, int count, Resonators bank);
}

package org.pitchbench.engine.internal.kernel;

/** The loops before and after the FFT of a batch, on the rows of {@link Lanes}. */
public interface SpectrumLanes {
    /** Multiplies each frame by its gain, and then each row by its weight. */
    void window(float[] rows, float[] gains, float[] weights);

    /** {@code out[i] = Σ weights[j] · rows[sources[j]]} over {@code j = 2i} and {@code 2i + 1}. */
    void mix(float[] rows, int[] sources, float[] weights, float[] out);

    /** Sets row {@code i} of {@code out} to the sum of the rows from {@code from} to {@code i}, for {@code i < to}. */
    void runningSums(float[] rows, int from, int to, float[] out);

    /** Divides each frame by its highest value, or by {@code least} if that is higher, and gives those divisors. */
    void normalise(float[] rows, int count, float least, float[] divisors);

    /**
     * For each weight, {@code out[i] = powers[i] · weights[i] / s^(3/4)}. Here {@code s} is {@code floor} plus the powers
     * within {@code reach} rows, which are read from their {@link #runningSums}.
     */
    void flatten(float[] powers, float[] sums, int reach, float floor, float[] weights, float[] out);

    /**
     * The last step of {@link CosineTransform}. Even rows are the real parts of the bins plus the row {@code rest}, and
     * odd ones are the row {@code odd} less the imaginary parts so far. All are divided by the first plus {@code floor}.
     */
    void unfold(float[] spectrum, int[] binRows, float[] rest, float[] odd, float floor, float[] out);
}

package org.pitchbench.engine.internal.kernel;

/**
 * Loops over a batch of frames, one in each lane of a vector, so that no lane ever needs another's value.
 *
 * <p>Arrays hold rows of {@link #width} values: sample {@code i} of frame {@code f} is at {@code i · width + f}. Counts
 * and indices are in rows. A frame's result does not depend on the width, on its lane or on the other frames.
 */
public interface Lanes {
    /** {@link #correlate} takes this many lags at a time. */
    int LAG_BLOCK = 8;

    /** Sums over a window take every second sample, which loses nothing of a band under a quarter of the rate. */
    int STRIDE = 2;

    /** A lagged window this much weaker than the first is silence, whose correlation is only rounding error. */
    float LEAST_ENERGY_RATIO = 1e-7f;

    /** A distance under this is rounding error in a constant signal, and must not look like a dip. */
    float LEAST_DISTANCE = 1e-6f;

    /** How many frames a batch holds. */
    int width();

    /** Copies one frame into its lane. */
    default void put(float[] samples, int offset, int count, float[] rows, int lane) {
        int width = width();
        for (int i = 0; i < count; i++) {
            rows[i * width + lane] = samples[offset + i];
        }
    }

    /** Copies the first rows of one lane out. */
    default void take(float[] rows, int lane, int count, float[] out) {
        int width = width();
        for (int i = 0; i < count; i++) {
            out[i] = rows[i * width + lane];
        }
    }

    /** Sets row {@code i} of {@code out} to the point that lies {@code fraction[i]} past row {@code before[i]}. */
    void interpolate(float[] rows, int[] before, float[] fraction, int count, float[] out);

    /**
     * {@code out[lag] = Σ rows[i · STRIDE] · rows[i · STRIDE + lag]} over {@code i < terms}. The number of terms is
     * even, and that of lags a multiple of {@link #LAG_BLOCK}.
     */
    void correlate(float[] rows, int terms, int lags, float[] out);

    /** {@code out[lag] = Σ rows[i · STRIDE + lag]²} over {@code i < terms}, to within rounding. */
    void energies(float[] rows, int terms, int lags, float[] out);

    /** Sets {@code out} to one less the normalised correlation, over its running mean. */
    void periodicity(float[] correlation, float[] energies, int lags, float[] out);

    /** {@code least[i] = min(least[i], rows[i] · gain)}. */
    void keepLeast(float[] rows, float gain, int count, float[] least);

    /** Sets row {@code i} of {@code out} to the sum of the squares of row {@code first[i]} and the next. */
    void powers(float[] rows, int[] first, int count, float[] out);

    /** {@code out[i] = Σ weights[j] · rows[sources[j]] + offset} over {@code j = 2i} and {@code 2i + 1}. */
    void mix(float[] rows, int[] sources, float[] weights, float offset, float[] out);

    /** Sets row {@code i} of {@code out} to the sum of the rows from {@code from} to {@code i}, for {@code i < to}. */
    void runningSums(float[] rows, int from, int to, float[] out);

    /** Divides each frame by its highest value, or by {@code least} if that is higher, and gives those divisors. */
    void normalise(float[] rows, int count, float least, float[] divisors);

    /** The butterflies of {@link LaneFft}. */
    Butterflies butterflies();
}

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

    /** A float holds this many bits exactly. */
    int MARKS_PER_ROW = 24;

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

    /** Copies {@code frames} frames into the first lanes. They start {@code hop} samples apart, and are no shorter. */
    default void putOverlapping(float[] samples, int offset, int hop, int frames, int count, float[] rows) {
        int width = width();
        for (int lane = 0; lane < frames; lane++) {
            put(samples, offset + lane * hop, hop, rows, lane);
        }
        // A hop later, each frame has what the next one had, so only the last needs new samples.
        int last = frames - 1;
        for (int from = hop; from < count; from += hop) {
            int to = Math.min(count, from + hop);
            System.arraycopy(rows, (from - hop) * width + 1, rows, from * width, (to - from) * width - 1);
            for (int i = from; i < to; i++) {
                rows[i * width + last] = samples[offset + last * hop + i];
            }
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
     * {@code out[lag] = Σ rows[j] · rows[j + lag]} over {@code j = first + i · STRIDE} and {@code i < terms}. The number
     * of terms is even, and that of lags a multiple of {@link #LAG_BLOCK}.
     */
    void correlate(float[] rows, int first, int terms, int lags, float[] out);

    /** {@code out[lag] = Σ rows[j + lag]²} over the same {@code j}, to within rounding. */
    void energies(float[] rows, int first, int terms, int lags, float[] out);

    /** {@code rows[i] += more[first + i]}, in rising order, so the arrays may be one. */
    void add(float[] more, int first, int count, float[] rows);

    /** Turns a correlation into one less its normalised form, and sets {@code out} to that over its running mean. */
    void periodicity(float[] correlation, float[] energies, int lags, float[] out);

    /** For each weight, {@code out[i] = heights[i] · weights[i] + (1 − dips[i]) · gain}. */
    void addInverted(float[] heights, float[] weights, float[] dips, float gain, float[] out);

    /**
     * Marks the peaks over {@code least} among the rows from {@code from} to {@code to - 1}. Row {@code r} of the marks
     * is a whole number, whose bit {@code b} stands for row {@code from + r · MARKS_PER_ROW + b}. A plateau's first row
     * is its peak.
     */
    void markPeaks(float[] rows, int from, int to, float least, float[] marks);

    /** {@code least[i] = min(least[i], rows[i] · gain)}. */
    void keepLeast(float[] rows, float gain, int count, float[] least);

    /** The loops over spectra. */
    SpectrumLanes spectra();

    /** The butterflies of {@link LaneFft}. */
    Butterflies butterflies();
}

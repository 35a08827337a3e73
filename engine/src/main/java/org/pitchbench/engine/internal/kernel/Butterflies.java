package org.pitchbench.engine.internal.kernel;

/**
 * The passes of {@link LaneFft}, in place on rows as in {@link Lanes}. Complex point {@code k} has its real part in row
 * {@code 2k} and its imaginary part in the next.
 */
public interface Butterflies {
    /**
     * A forward radix-4 pass, by decimation in frequency, over each group of {@code 4 · quarter} points. It does what
     * two radix-2 passes would.
     *
     * @param twiddles for each {@code j < quarter}, the real and imaginary parts of w^j, w^2j and w^3j
     */
    void forward(float[] rows, int points, int quarter, float[] twiddles);

    /** Undoes {@link #forward}, but for a factor of 4. */
    void inverse(float[] rows, int points, int quarter, float[] twiddles);

    /** Replaces each two neighbouring points with their sum and difference. */
    void radix2(float[] rows, int points);

    /**
     * Turns the transform of a real signal, packed as complex points, into its spectrum, in the same places. The
     * tables are those of {@link #squareSpectrum}. Bin 0 shares its place with the Nyquist bin, and comes out right.
     */
    void unpackSpectrum(float[] rows, int[] places, float[] turns);

    /**
     * Turns the transform of a real signal, packed as complex points, into that of its autocorrelation, packed alike.
     *
     * @param places where bins {@code k} and {@code points − k} lie, for each k from 0 to {@code points / 2}
     * @param turns the cosine and sine of {@code π · k / points}, for each k
     */
    void squareSpectrum(float[] rows, int[] places, float[] turns, float gain);
}

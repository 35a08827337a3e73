package org.pitchbench.engine.internal.kernel;

/**
 * The passes of {@link LaneFft}, in place on rows as in {@link Lanes}. Complex point {@code k} has its real part in row
 * {@code 2k} and its imaginary part in the next.
 */
public interface Butterflies {
    /**
     * The radix-4 butterflies of each group of {@code 4 · quarter} points, without twiddles. Going forward, the results
     * come in the order that two radix-2 passes would give. The inverse undoes that, but for a factor of 4.
     */
    void radix4(float[] rows, int points, int quarter, boolean inverse);

    /**
     * Multiplies the last three quarters of each group by their twiddles, or by the conjugates for a sign of −1. This
     * is a pass of its own because JDK 17 stops inlining, and starts boxing, in a method that also has the butterflies.
     */
    void rotate(float[] rows, int points, int quarter, float[] twiddles, float sign);

    /** Replaces each two neighbouring points with their sum and difference. */
    void radix2(float[] rows, int points);

    /**
     * Turns the transform of a real signal, packed as complex points, into its spectrum, in the same places. The
     * tables are those of {@link #squareSpectrum}. Bin 0 shares its place with the Nyquist bin, and comes out right.
     */
    void unpackSpectrum(float[] rows, int[] places, float[] turns);

    /**
     * The same, but it leaves the rows, and gives the powers of the first bins in order. To spare a branch, unwanted bins
     * are written to the last wanted one's place, which its own power then overwrites.
     */
    void unpackPowers(float[] rows, int[] places, float[] turns, int bins, float[] out);

    /**
     * Turns the transform of a real signal, packed as complex points, into that of its autocorrelation, packed alike.
     *
     * @param places where bins {@code k} and {@code points − k} lie, for each k from 0 to {@code points / 2}
     * @param turns the cosine and sine of {@code π · k / points}, for each k
     */
    void squareSpectrum(float[] rows, int[] places, float[] turns, float gain);
}

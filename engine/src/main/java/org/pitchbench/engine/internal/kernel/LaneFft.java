package org.pitchbench.engine.internal.kernel;

import java.util.Arrays;

/**
 * The FFT of a batch of frames, one in each lane. A real frame is read as half as many complex points. The forward
 * passes leave the bins in bit-reversed order and the inverse passes take them so, which saves sorting them.
 */
public final class LaneFft {
    private final Lanes lanes;
    private final Butterflies butterflies;
    private final int points;

    /** The samples, a row for each, which are the points of {@link Butterflies}. */
    public final float[] rows;

    /** For each radix-4 pass, from the widest. */
    private final float[][] twiddles;

    /** The row that holds each bin's real part. Its imaginary part is in the next. */
    final int[] binRows;

    private final int[] places;
    private final float[] turns;
    private final NoInline forward = new NoInline(this::forward);
    private final NoInline unpackPowers = new NoInline(this::unpackPowers);
    private final NoInline unpackSpectrum = new NoInline(this::unpackSpectrum);
    private int wantedBins;
    private float[] wantedPowers = {};

    /** For transforms of {@code size} real points, a power of two from 4. */
    public LaneFft(Lanes lanes, int size) {
        this.lanes = lanes;
        this.butterflies = lanes.butterflies();
        this.points = size / 2;
        this.rows = new float[size * lanes.width()];
        int bits = Integer.numberOfTrailingZeros(points);
        this.binRows = new int[points];
        Arrays.setAll(binRows, bin -> 2 * (Integer.reverse(bin) >>> -bits));
        this.places = new int[points + 2];
        this.turns = new float[points + 2];
        for (int k = 0; k <= points / 2; k++) {
            places[2 * k] = Integer.reverse(k) >>> -bits;
            places[2 * k + 1] = Integer.reverse(points - k) >>> -bits;
            turns[2 * k] = (float) StrictMath.cos(Math.PI * k / points);
            turns[2 * k + 1] = (float) StrictMath.sin(Math.PI * k / points);
        }
        this.twiddles = new float[bits / 2][];
        Arrays.setAll(twiddles, pass -> twiddles(quarter(pass)));
    }

    private int quarter(int pass) {
        return points >> (2 * pass + 2);
    }

    /** The quarters hold bins 0, 2, 1 and 3 of each butterfly, and the first needs no twiddle. */
    private static float[] twiddles(int quarter) {
        int[] bins = {2, 1, 3};
        float[] table = new float[6 * quarter];
        for (int j = 0; j < 3 * quarter; j++) {
            double angle = -Math.PI * (j % quarter) * bins[j / quarter] / (2 * quarter);
            table[2 * j] = (float) StrictMath.cos(angle);
            table[2 * j + 1] = (float) StrictMath.sin(angle);
        }
        return table;
    }

    /** Gives the circular autocorrelation of the first {@code count} frames, each padded with zeros past its length. */
    public void autocorrelate(float[][] frames, int count, int length, float[][] out, int lags) {
        for (int first = 0; first < count; first += lanes.width()) {
            int used = Math.min(lanes.width(), count - first);
            load(frames, first, used, length);
            forward();
            butterflies.squareSpectrum(rows, places, turns, 0.25f / points);
            inverse();
            for (int lane = 0; lane < used; lane++) {
                lanes.take(rows, lane, lags, out[first + lane]);
            }
        }
    }

    /**
     * Gives the power in the first bins of a batch's spectra, as rows. The batch is the {@code used} frames from
     * {@code first}, and has at most one for each lane. The Nyquist bin is not given.
     */
    public void powers(float[][] frames, int first, int used, int bins, float[] out) {
        load(frames, first, used, 2 * points);
        powers(bins, out);
    }

    /** The same for frames that were put into {@link #rows}, which it overwrites. */
    public void powers(int bins, float[] out) {
        wantedBins = bins;
        wantedPowers = out;
        forward.call();
        unpackPowers.call();
    }

    private void unpackPowers() {
        butterflies.unpackPowers(rows, places, turns, wantedBins, wantedPowers);
    }

    private void unpackSpectrum() {
        butterflies.unpackSpectrum(rows, places, turns);
    }

    /** Replaces the samples in {@link #rows} with their spectrum. */
    void transformRows() {
        forward.call();
        unpackSpectrum.call();
    }

    private void load(float[][] frames, int first, int used, int length) {
        // An idle lane is cleared too, or what it held would grow with every transform.
        Arrays.fill(rows, used < lanes.width() ? 0 : length * lanes.width(), rows.length, 0);
        for (int lane = 0; lane < used; lane++) {
            lanes.put(frames[first + lane], 0, length, rows, lane);
        }
    }

    private void forward() {
        for (int pass = 0; pass < twiddles.length; pass++) {
            butterflies.radix4(rows, points, quarter(pass), false);
            rotate(pass, 1);
        }
        if (hasRadix2Pass()) {
            butterflies.radix2(rows, points);
        }
    }

    private void inverse() {
        if (hasRadix2Pass()) {
            butterflies.radix2(rows, points);
        }
        for (int pass = twiddles.length - 1; pass >= 0; pass--) {
            rotate(pass, -1);
            butterflies.radix4(rows, points, quarter(pass), true);
        }
    }

    private void rotate(int pass, float sign) {
        if (quarter(pass) > 1) {
            butterflies.rotate(rows, points, quarter(pass), twiddles[pass], sign);
        }
    }

    private boolean hasRadix2Pass() {
        return Integer.numberOfTrailingZeros(points) % 2 == 1;
    }
}

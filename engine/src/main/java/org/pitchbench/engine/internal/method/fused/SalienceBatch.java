package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.internal.kernel.Lanes;
import org.pitchbench.engine.internal.kernel.NoInline;

/**
 * The salience of each lag, for a frame in each lane. It adds two curves that fail differently: the spectrum's
 * autocorrelation, which is long and stands noise, and the periodicity of a short window, which follows fast change.
 */
final class SalienceBatch {
    private static final float SHORT_WEIGHT = 0.15f;
    private static final float LEAST_SALIENCE = 0.12f;

    /** Salience falls to half at this lag, so that a high note is not crowded out by its own multiples. */
    private static final double HALF_SALIENCE_MS = 45;

    private static final double WINDOW_MS = 15;

    /** Centres the window for a period of 6 ms. */
    private static final double LEAD_MS = 10.5;

    /** The autocorrelation of the compressed spectrum, 1 at lag 0. */
    final LaneCurve spectral;

    /** One less the short window's normalised correlation. */
    final LaneCurve distance;

    /** That distance over its running mean. */
    final LaneCurve normalised;

    final LaneCurve salience;

    private final int width;
    private final LagRange range;
    private final float[] marks;
    private final NoInline correlateEven;
    private final NoInline correlateOdd;
    private final NoInline addUp;
    private final NoInline normalise;
    private final NoInline markPeaks;

    /** The frames will be in {@code samples}, as long as the spectrum's, which holds the short window at every lag. */
    SalienceBatch(Geometry geometry, Lanes lanes, float[] samples) {
        width = lanes.width();
        range = geometry.range();
        int lags = range.longest() + 2;
        int paddedLags = (lags + Lanes.LAG_BLOCK - 1) / Lanes.LAG_BLOCK * Lanes.LAG_BLOCK;
        int half = geometry.spectrumSamples() / 2;
        spectral = new LaneCurve(width, half, half);
        distance = new LaneCurve(width, lags, paddedLags);
        normalised = new LaneCurve(width, lags, lags);
        salience = new LaneCurve(width, lags, lags);
        marks = new float[(lags / Lanes.MARKS_PER_ROW + 1) * width];
        float[] taper = new float[lags];
        for (int lag = 0; lag < lags; lag++) {
            taper[lag] = 1 / (1 + lag / (float) geometry.band().samples(HALF_SALIENCE_MS));
        }
        int terms = geometry.band().samples(WINDOW_MS) / Lanes.STRIDE;
        int first = half - geometry.band().samples(LEAD_MS);
        // The band is too wide for every second sample, so each sum is taken over the even ones and over the odd.
        float[] scratch = new float[(paddedLags + 1) * width];
        correlateEven = new NoInline(() -> lanes.correlate(samples, first, terms, paddedLags, distance.rows));
        correlateOdd = new NoInline(() -> lanes.correlate(samples, first + 1, terms, paddedLags, scratch));
        addUp = new NoInline(() -> {
            lanes.add(scratch, 0, lags, distance.rows);
            lanes.energies(samples, first, terms, lags + 1, scratch);
            lanes.add(scratch, 1, lags, scratch);
        });
        normalise = new NoInline(() -> lanes.periodicity(distance.rows, scratch, lags, normalised.rows));
        markPeaks = new NoInline(() -> {
            lanes.addInverted(spectral.rows, taper, normalised.rows, SHORT_WEIGHT, salience.rows);
            lanes.markPeaks(salience.rows, range.shortest(), range.longest() + 1, LEAST_SALIENCE, marks);
        });
    }

    void measurePeriodicity() {
        correlateEven.call();
        correlateOdd.call();
        addUp.call();
        normalise.call();
    }

    /** Adds the curves, once {@link #spectral} has been filled too. */
    void measureSalience() {
        markPeaks.call();
    }

    /** Lists the lags at which one frame's salience has a peak, from the shortest, and gives their number. */
    int listPeaks(int lane, int[] lags) {
        int count = 0;
        for (int from = range.shortest(), at = lane;
                from <= range.longest();
                from += Lanes.MARKS_PER_ROW, at += width) {
            for (int bits = (int) marks[at]; bits != 0; bits &= bits - 1) {
                lags[count++] = from + Integer.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }
}

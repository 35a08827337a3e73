package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.NearLags;

/**
 * Looks closely at one period. It correlates five blocks of 10 ms at the lags around it, each centred on its time, and
 * adds them up into windows that are short, long, early and late. A steady voice is best read from a long window, and
 * a lively one from a short one; the difference of late and early is its slope.
 */
final class LocalCorrelation {
    static final int BLOCKS = 5;

    /** The window whose reading is the candidate's F0: 20 ms. It comes first, so its curve starts at index 0. */
    static final int MAIN = 0;

    /** The window of 50 ms. */
    static final int LONG = 2;

    static final int WINDOWS = NearLags.WINDOWS;

    private static final int LAGS = NearLags.LAGS;

    /** A shorter period is measured at a multiple, where an error of a fraction of a sample matters less. */
    private static final int LEAST_LAG = 42;

    /** Under this many samples a period, that error is larger, and the multiple is twice as long. */
    private static final int COARSE_PERIOD = 7;

    private static final float SEARCH_SHARE_OF_PERIOD = 0.3f;
    private static final int MOST_MOVES = 4;
    private static final float LEAST_HEIGHT_TO_CLIMB = 0.8f;

    /** A window this much weaker than all that a frame reaches is silence, and correlates with nothing. */
    private static final float LEAST_ENERGY_SHARE = 1e-6f;

    private final Kernel kernel = Kernels.create();
    private final NearLags near = kernel.nearLags();
    private final PeakInterpolator vertex = new PeakInterpolator();
    private final int reach;
    private final int block;
    private final int longestPeriod;
    private final BlockEnergies energies;

    private final float[] leadingByWindow = new float[WINDOWS];
    private final float[] blocks = new float[BLOCKS * LAGS];
    private final float[] norms = new float[WINDOWS * LAGS];
    private final float[] curves = new float[WINDOWS * LAGS];
    private final float[] periods = new float[WINDOWS];
    private final float[] heights = new float[WINDOWS];
    private float[] samples = {};
    private int centre;
    private float total;
    private boolean onSlope;

    LocalCorrelation(Geometry geometry) {
        reach = reach(geometry);
        block = geometry.blockSamples();
        energies = new BlockEnergies(geometry);
        longestPeriod = geometry.range().longest();
    }

    static int reach(Geometry geometry) {
        int longestLag =
                Math.max(2 * LEAST_LAG + COARSE_PERIOD, geometry.range().longest() + 1);
        return (BLOCKS * geometry.blockSamples() + longestLag + LAGS) / 2 + 2;
    }

    /** Turns to a run of frames in the same samples, from the first to the last. */
    void cover(Frame first, Frame last) {
        samples = first.samples();
        energies.measure(samples, first.centre() - reach, last.centre() + reach);
    }

    /** The mean square of all that one of those frames can reach. */
    float meanSquare(Frame frame) {
        int start = frame.centre() - reach;
        int end = frame.centre() + reach;
        float sum = 0;
        for (; start + block <= end; start += block) {
            sum += energies.at(start);
        }
        return (sum + kernel.dot(samples, start, samples, start, end - start)) / (2 * reach);
    }

    /** Turns to one of those frames, which has this {@link #meanSquare}. */
    void prepare(Frame frame, float meanSquare) {
        centre = frame.centre();
        total = meanSquare * (2 * reach);
    }

    /** The mean square of one of the five blocks around the frame's time. */
    float power(int blockIndex) {
        return energies.at(blockStart(blockIndex)) / block;
    }

    /** The mean square of the middle 20 ms. */
    float centralPower() {
        return (energies.at(centre - block) + energies.at(centre)) / (2 * block);
    }

    /** A low, pure tone is proposed too far from its period for one look, so a high slope is climbed. */
    void measure(float proposedPeriod) {
        float period = proposedPeriod;
        look(period);
        for (int move = 0; move < MOST_MOVES && onSlope && heights[MAIN] > LEAST_HEIGHT_TO_CLIMB; move++) {
            period = FeatureWriter.clamp(periods[MAIN], 2, longestPeriod);
            look(period);
        }
    }

    private void look(float period) {
        int multiple = (int) Math.ceil((period < COARSE_PERIOD ? 2 * LEAST_LAG : LEAST_LAG) / period);
        float lag = multiple * period;
        int firstLag = (int) lag - (LAGS / 2 - 1);
        int start = blockStart(0) - Math.round(lag / 2);
        for (int b = 0; b < BLOCKS; b++) {
            near.correlate(samples, start + b * block, block, start + b * block + firstLag, blocks, b * LAGS);
        }
        near.addWindows(blocks, 0, LAGS, curves);
        near.addWindows(energies.values(), energies.indexOf(start + firstLag), block, norms);
        NearLags.addWindowsAt(energies.values(), energies.indexOf(start), block, leadingByWindow, 0, 1);
        kernel.divideByRoots(curves, norms, 1 / total, LEAST_ENERGY_SHARE, curves.length, curves);
        float search = FeatureWriter.larger(1, SEARCH_SHARE_OF_PERIOD * period);
        int from = Math.max(1, Math.round(lag - firstLag - search));
        int to = Math.min(LAGS - 2, Math.round(lag - firstLag + search));
        for (int window = 0; window < WINDOWS; window++) {
            periods[window] = (firstLag + findPeak(window, from, to)) / multiple;
        }
    }

    private float findPeak(int window, int from, int to) {
        int first = window * LAGS;
        int highest = (from + to) / 2;
        // Positive floats order as their bits do, and the highest of some integers needs no branch.
        for (int i = from; i <= to; i++) {
            highest = Math.max(highest, (Float.floatToRawIntBits(curves[first + i]) & -LAGS) | i);
        }
        int best = highest & (LAGS - 1);
        float before = curves[first + best - 1];
        float at = curves[first + best];
        float after = curves[first + best + 1];
        boolean isPeak = at > before && at >= after;
        float height = isPeak ? (float) PeakInterpolator.parabolicValue(before, at, after) : at;
        float leadingShare = leadingByWindow[window] / total;
        heights[window] = height / (float) Math.sqrt(leadingShare + LEAST_ENERGY_SHARE);
        if (window == MAIN) {
            onSlope = !isPeak || best < PeakInterpolator.REACH || best >= LAGS - PeakInterpolator.REACH;
        }
        if (!isPeak) {
            return best;
        }
        return (float)
                (window == MAIN
                        ? vertex.refine(curves, best, LAGS).position()
                        : best + PeakInterpolator.parabolicOffset(before, at, after));
    }

    /** The period in samples, as one window reads it. */
    float period(int window) {
        return periods[window];
    }

    /** The normalised correlation there. */
    float height(int window) {
        return heights[window];
    }

    private int blockStart(int blockIndex) {
        return centre + blockIndex * block - BLOCKS * block / 2;
    }
}

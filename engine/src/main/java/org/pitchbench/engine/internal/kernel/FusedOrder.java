package org.pitchbench.engine.internal.kernel;

/**
 * The order in which both twins add a correlation with fused multiply-adds.
 *
 * <p>The window is taken in runs of 32 samples, and each run in the pairs (0, 16), (1, 17) and so on. The two samples
 * of a pair need nearly the same vectors of the lagged signal, so they share their loads, which otherwise bound the
 * loop. What is left of the window is summed apart, in order, and added last.
 */
final class FusedOrder {
    static final int PAIR_DISTANCE = 16;

    /** Four of the widest vectors. With fewer lags a loop waits on its own sums, and fusing gains nothing. */
    private static final int FEWEST_LAGS = 64;

    private FusedOrder() {}

    /** Whether a correlation at this many lags is fused. */
    static boolean suits(int lags) {
        return lags >= FEWEST_LAGS && Fma.IS_FAST;
    }

    /** How many of the window's samples are taken in pairs. */
    static int pairedSamples(int window) {
        return window & -(2 * PAIR_DISTANCE);
    }

    /** The first sample of a pair. */
    static int first(int pair) {
        return pair + (pair & -PAIR_DISTANCE);
    }
}

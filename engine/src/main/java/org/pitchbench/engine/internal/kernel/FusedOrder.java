package org.pitchbench.engine.internal.kernel;

/**
 * The order in which both twins add a correlation with fused multiply-adds.
 *
 * <p>The window is taken in runs of 32 samples, and each run in the pairs (0, 16), (1, 17) and so on. The two samples
 * of a pair need nearly the same vectors of the lagged signal, so they share their loads, which otherwise bound the
 * loop. What is left of the window is summed apart, unfused, and added last.
 */
final class FusedOrder {
    static final int PAIR_DISTANCE = 16;

    /** Four of the widest vectors. With fewer lags a loop waits on its own sums, and fusing gains nothing. */
    private static final int FEWEST_LAGS = 64;

    private FusedOrder() {}

    /** How many of the window's samples are taken in pairs. */
    static int pairedSamples(int window, int lags) {
        return lags >= FEWEST_LAGS && Fma.IS_FAST ? window & -(2 * PAIR_DISTANCE) : 0;
    }

    /** The first sample of a pair. */
    static int first(int pair) {
        return pair + (pair & -PAIR_DISTANCE);
    }
}

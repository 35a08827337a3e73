package org.pitchbench.engine.internal.kernel;

/** Loops over the few lags around one period. This class is the scalar twin, and the vector twin overrides it. */
public class NearLags {
    /** How many lags are measured. */
    public static final int LAGS = 16;

    /** How many windows {@link #addWindows} makes. */
    public static final int WINDOWS = 7;

    static final float OUTER_WEIGHT = 0.6f;

    NearLags() {}

    /** {@code out[at + lag] = Σ x[start + i] · x[laggedStart + i + lag]} over {@code i < window}, for each lag. */
    public final void correlate(float[] x, int start, int window, int laggedStart, float[] out, int at) {
        correlateByFours(x, start, window & -4, laggedStart, out, at);
        for (int i = window & -4; i < window; i++) {
            for (int lag = 0; lag < LAGS; lag++) {
                out[at + lag] += x[start + i] * x[laggedStart + i + lag];
            }
        }
    }

    /** So few lags would wait on their own sums, so each has four. */
    void correlateByFours(float[] x, int start, int window, int laggedStart, float[] out, int at) {
        for (int lag = 0; lag < LAGS; lag++) {
            float s0 = 0;
            float s1 = 0;
            float s2 = 0;
            float s3 = 0;
            for (int i = 0; i < window; i += 4) {
                s0 += x[start + i] * x[laggedStart + lag + i];
                s1 += x[start + i + 1] * x[laggedStart + lag + i + 1];
                s2 += x[start + i + 2] * x[laggedStart + lag + i + 2];
                s3 += x[start + i + 3] * x[laggedStart + lag + i + 3];
            }
            out[at + lag] = s0 + s1 + s2 + s3;
        }
    }

    /** Does {@link #addWindowsAt} for each lag. The windows' curves lie one after another in {@code byWindow}. */
    public void addWindows(float[] byBlock, int from, int blockStep, float[] byWindow) {
        for (int lag = 0; lag < LAGS; lag++) {
            addWindowsAt(byBlock, from + lag, blockStep, byWindow, lag, LAGS);
        }
    }

    /** Adds a value of five blocks into each window: main, short, long, early, late, earliest and latest. */
    public static void addWindowsAt(
            float[] byBlock, int from, int blockStep, float[] byWindow, int to, int windowStep) {
        float first = byBlock[from];
        float before = byBlock[from + blockStep];
        float middle = byBlock[from + 2 * blockStep];
        float after = byBlock[from + 3 * blockStep];
        float last = byBlock[from + 4 * blockStep];
        byWindow[to] = middle + 0.5f * (before + after);
        byWindow[to + windowStep] = middle;
        byWindow[to + 2 * windowStep] = middle + (before + after) + OUTER_WEIGHT * (first + last);
        byWindow[to + 3 * windowStep] = before + 0.5f * middle;
        byWindow[to + 4 * windowStep] = after + 0.5f * middle;
        byWindow[to + 5 * windowStep] = first + before;
        byWindow[to + 6 * windowStep] = after + last;
    }
}

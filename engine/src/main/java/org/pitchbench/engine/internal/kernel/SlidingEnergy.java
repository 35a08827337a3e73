package org.pitchbench.engine.internal.kernel;

/** The energy of a window at each of a run of lags. */
public final class SlidingEnergy {
    private SlidingEnergy() {}

    /** {@code out[at + lag] = Σ x[offset + lag + i]²} over {@code i < window}, to within rounding, which may be negative. */
    public static void measure(Kernel kernel, float[] x, int offset, int window, int lags, float[] out, int at) {
        float energy = kernel.dot(x, offset, x, offset, window);
        out[at] = energy;
        int lag = 1;
        // Two steps at once halve the chain of dependent additions, which bounds the loop.
        for (; lag + 1 < lags; lag += 2) {
            float first = change(x, offset + lag - 1, window);
            out[at + lag] = energy + first;
            energy += first + change(x, offset + lag, window);
            out[at + lag + 1] = energy;
        }
        if (lag < lags) {
            out[at + lag] = energy + change(x, offset + lag - 1, window);
        }
    }

    private static float change(float[] x, int leaving, int window) {
        return x[leaving + window] * x[leaving + window] - x[leaving] * x[leaving];
    }
}

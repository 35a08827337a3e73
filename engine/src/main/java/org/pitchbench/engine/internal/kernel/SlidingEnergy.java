package org.pitchbench.engine.internal.kernel;

/** The energy of a window at each of a run of lags. */
public final class SlidingEnergy {
    private SlidingEnergy() {}

    /** {@code out[at + lag] = Σ x[offset + lag + i]²} over {@code i < window}, to within rounding, which may be negative. */
    public static void measure(Kernel kernel, float[] x, int offset, int window, int lags, float[] out, int at) {
        float energy = kernel.dot(x, offset, x, offset, window);
        out[at] = energy;
        for (int lag = 1; lag < lags; lag++) {
            float entering = x[offset + window + lag - 1];
            float leaving = x[offset + lag - 1];
            energy += entering * entering - leaving * leaving;
            out[at + lag] = energy;
        }
    }
}

package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.Lanes.LEAST_DISTANCE;

/**
 * Loops over a curve with a value for each lag. This class is the scalar twin. The vector twin overrides the parts that
 * go element by element, and leaves it what does not fill a vector.
 */
public class LagCurves {
    private final Kernel kernel;
    private float[] lagNumbers = {};

    LagCurves(Kernel kernel) {
        this.kernel = kernel;
    }

    /** {@code out[lag] = Σ x[offset + lag + i]²} over {@code i < window}, to within rounding, which may be negative. */
    public final void energies(float[] x, int offset, int window, int lags, float[] out) {
        energyChanges(x, offset - 1, offset - 1 + window, 1, lags, out);
        out[0] = kernel.dot(x, offset, x, offset, window);
        runningSums(out, lags);
    }

    /** Sets {@code out} to a distance over its mean from lag 1, or to 1 where that mean is not positive. */
    public final void overRunningMean(float[] distance, float[] out) {
        if (lagNumbers.length < out.length) {
            lagNumbers = new float[out.length];
            for (int lag = 0; lag < out.length; lag++) {
                lagNumbers[lag] = lag;
            }
        }
        System.arraycopy(distance, 0, out, 0, out.length);
        out[0] = 0;
        runningSums(out, out.length);
        divideByMeans(distance, lagNumbers, 0, out);
    }

    /** The least value from lag {@code from} to {@code to - 1}. */
    public float least(float[] curve, int from, int to) {
        float least = Float.POSITIVE_INFINITY;
        for (int lag = from; lag < to; lag++) {
            least = curve[lag] < least ? curve[lag] : least;
        }
        return least;
    }

    /**
     * The first lag from {@code from} that could hold a dip as low as {@code bound}, or else {@code to}. No dip lies
     * further under its sample than a quarter of the way that the mean of its neighbours lies over it.
     */
    public int firstThatMayDip(float[] curve, int from, int to, float bound) {
        for (int lag = from; lag < to; lag++) {
            if (1.5f * curve[lag] - 0.25f * (curve[lag - 1] + curve[lag + 1]) <= bound) {
                return lag;
            }
        }
        return to;
    }

    void energyChanges(float[] x, int leaving, int entering, int from, int to, float[] out) {
        for (int lag = from; lag < to; lag++) {
            out[lag] = x[entering + lag] * x[entering + lag] - x[leaving + lag] * x[leaving + lag];
        }
    }

    void divideByMeans(float[] distance, float[] counts, int from, float[] sums) {
        for (int lag = from; lag < sums.length; lag++) {
            float sum = sums[lag] + counts[lag] * LEAST_DISTANCE;
            sums[lag] = sum > 0 ? (distance[lag] + LEAST_DISTANCE) * counts[lag] / sum : 1;
        }
    }

    /** Four values at a time shorten the chain of dependent additions, which bounds the loop. */
    private static void runningSums(float[] values, int count) {
        float sum = 0;
        int whole = count & -4;
        for (int i = 0; i < whole; i += 4) {
            float two = values[i] + values[i + 1];
            float three = two + values[i + 2];
            values[i] += sum;
            values[i + 1] = sum + two;
            values[i + 2] = sum + three;
            sum += three + values[i + 3];
            values[i + 3] = sum;
        }
        for (int i = whole; i < count; i++) {
            sum += values[i];
            values[i] = sum;
        }
    }
}

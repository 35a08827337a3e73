package org.pitchbench.engine.dsp;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.SlidingEnergy;

/** Measures how far a window is from repeating at each lag. Each thread needs its own. */
public final class Periodicity {
    /** A lagged window this much weaker than the first is silence, whose correlation is only rounding error. */
    private static final float LEAST_ENERGY_RATIO = 1e-7f;

    private final int window;
    private final int lags;
    private final Kernel kernel = Kernels.create();
    private final Correlator correlator;
    private final float[] cross;
    private final float[] laggedEnergy;

    /** Compares a window of this many samples with the signal at the lags from 0 to {@code lags - 1}. */
    public Periodicity(int window, int lags) {
        this.window = window;
        this.lags = lags;
        this.correlator = Correlator.fastest(window, lags);
        this.cross = new float[lags];
        this.laggedEnergy = new float[lags];
    }

    /** How many samples a measure reads. */
    public int span() {
        return window + lags - 1;
    }

    /** Makes a curve for the measures to fill. */
    public DifferenceFunction newCurve() {
        return new DifferenceFunction(lags);
    }

    /** One less the correlation, each lag with its own norm, so that a change of level does no harm. */
    public void byCorrelation(float[] x, int offset, DifferenceFunction curve) {
        float scale = correlate(x, offset);
        float[] distance = curve.distance();
        kernel.divideByRoots(cross, laggedEnergy, scale, LEAST_ENERGY_RATIO, lags, distance);
        for (int lag = 0; lag < lags; lag++) {
            distance[lag] = 1 - distance[lag];
        }
        curve.normalise();
    }

    /** YIN's squared difference, scaled to be comparable with the above. */
    public void byDifference(float[] x, int offset, DifferenceFunction curve) {
        float scale = correlate(x, offset);
        float[] distance = curve.distance();
        for (int lag = 0; lag < lags; lag++) {
            distance[lag] = 0.5f + (0.5f * laggedEnergy[lag] - cross[lag]) * scale;
        }
        curve.normalise();
    }

    /** Fills both arrays, and gives the reciprocal of the window's energy, or 0 for silence. */
    private float correlate(float[] x, int offset) {
        correlator.correlate(x, offset, cross);
        SlidingEnergy.measure(kernel, x, offset, window, lags, laggedEnergy, 0);
        return laggedEnergy[0] > Float.MIN_NORMAL ? 1 / laggedEnergy[0] : 0;
    }
}

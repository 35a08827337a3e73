package org.pitchbench.engine.dsp;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LagCurves;
import org.pitchbench.engine.internal.kernel.Lanes;

/** Measures how far a window is from repeating at each lag. Each thread needs its own. */
public final class Periodicity {
    /** Past this share of the window, a move costs as much as a new measure. */
    private static final double LONGEST_MOVE = 0.3;

    /** When a loud sound leaves the window, subtracting its products would leave their rounding errors behind. */
    private static final float LEAST_ENERGY_LEFT = 0.1f;

    private static final float[] NOTHING = {};

    private final int window;
    private final int lags;
    private final Kernel kernel = Kernels.create();
    private final LagCurves curves = kernel.lagCurves();
    private final Correlator correlator;
    private final float[] cross;
    private final float[] laggedEnergy;
    private final float[] head;
    private final float[] tail;
    private float[] samples = NOTHING;
    private int start;
    private boolean ownNorms;

    /** Compares a window of this many samples with the signal at the lags from 0 to {@code lags - 1}. */
    public Periodicity(int window, int lags) {
        this.window = window;
        this.lags = lags;
        this.correlator = Correlator.fastest(window, lags);
        this.cross = new float[lags];
        this.laggedEnergy = new float[lags];
        this.head = new float[lags];
        this.tail = new float[lags];
    }

    /** How many samples a measure reads. */
    public int span() {
        return window + lags - 1;
    }

    /** Makes a curve for the measures to fill. */
    public DifferenceFunction newCurve() {
        return new DifferenceFunction(lags, curves);
    }

    /** One less the correlation, each lag with its own norm, so that a change of level does no harm. */
    public void byCorrelation(float[] x, int offset, DifferenceFunction curve) {
        measure(x, offset, true, curve);
    }

    /** YIN's squared difference, scaled to be comparable with the above. */
    public void byDifference(float[] x, int offset, DifferenceFunction curve) {
        measure(x, offset, false, curve);
    }

    /** The normalised cross-correlation alone, for a method that picks peaks. It cannot be {@linkplain #moveTo moved}. */
    public void crossCorrelation(float[] x, int offset, float[] out) {
        samples = NOTHING;
        sum(x, offset);
        kernel.divideByRoots(cross, laggedEnergy, scale(), Lanes.LEAST_ENERGY_RATIO, lags, out);
    }

    /**
     * Repeats the last measure at another offset in the same samples, which must not have changed. A short move costs
     * less than a new measure, since only the products that enter and leave the window are computed.
     */
    public void moveTo(int offset, DifferenceFunction curve) {
        if (samples.length == 0) {
            throw new IllegalStateException("there is no measure to move: call byDifference or byCorrelation first");
        }
        int moved = Math.abs(offset - start);
        float energyBefore = laggedEnergy[0];
        curves.energies(samples, offset, window, lags, laggedEnergy);
        if (moved > LONGEST_MOVE * window || laggedEnergy[0] < LEAST_ENERGY_LEFT * energyBefore) {
            correlator.correlate(samples, offset, cross);
        } else {
            int earlier = Math.min(start, offset);
            kernel.correlate(samples, earlier, moved, samples, earlier, lags, head);
            kernel.correlate(samples, earlier + window, moved, samples, earlier + window, lags, tail);
            float direction = offset > start ? 1 : -1;
            for (int lag = 0; lag < lags; lag++) {
                cross[lag] += direction * (tail[lag] - head[lag]);
            }
        }
        start = offset;
        fill(curve);
    }

    private void measure(float[] x, int offset, boolean eachLagsOwnNorm, DifferenceFunction curve) {
        samples = x;
        start = offset;
        ownNorms = eachLagsOwnNorm;
        sum(x, offset);
        fill(curve);
    }

    private void sum(float[] x, int offset) {
        correlator.correlate(x, offset, cross);
        curves.energies(x, offset, window, lags, laggedEnergy);
    }

    /** The reciprocal of the window's energy, or 0 for silence. */
    private float scale() {
        return laggedEnergy[0] > Float.MIN_NORMAL ? 1 / laggedEnergy[0] : 0;
    }

    private void fill(DifferenceFunction curve) {
        float scale = scale();
        float[] distance = curve.distance();
        if (ownNorms) {
            kernel.divideByRoots(cross, laggedEnergy, scale, Lanes.LEAST_ENERGY_RATIO, lags, distance);
            for (int lag = 0; lag < lags; lag++) {
                distance[lag] = 1 - distance[lag];
            }
        } else {
            for (int lag = 0; lag < lags; lag++) {
                distance[lag] = 0.5f + (0.5f * laggedEnergy[lag] - cross[lag]) * scale;
            }
        }
        curve.normalise();
    }
}

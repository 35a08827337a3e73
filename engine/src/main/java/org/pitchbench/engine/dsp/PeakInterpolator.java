package org.pitchbench.engine.dsp;

/** Finds a peak or dip of a sampled curve between its samples. An instance holds the last one found. */
public final class PeakInterpolator {
    /** How many samples {@link #refine} reads on each side. */
    public static final int REACH = 4;

    private static final int NEWTON_STEPS = 3;

    /** For each reach: the weight of each later sample in each coefficient of the polynomial through all. */
    private static final double[][][] BASES = {basis(0), basis(1), basis(2), basis(3), basis(REACH)};

    private final double[] coefficients = new double[2 * REACH + 1];
    private double position;
    private double value;

    /** Makes an interpolator for one thread. */
    public PeakInterpolator() {}

    /** How far the vertex of the parabola through {@code at} and its neighbours lies from it, within ±1. */
    public static double parabolicOffset(double before, double at, double after) {
        double curvature = before - 2 * at + after;
        double offset = curvature == 0 ? 0 : 0.5 * (before - after) / curvature;
        // Math.min and Math.max are slow, since they care for NaN and −0.
        return offset < -1 ? -1 : offset > 1 ? 1 : offset;
    }

    /** The value of that parabola at its vertex. */
    public static double parabolicValue(double before, double at, double after) {
        double offset = parabolicOffset(before, at, after);
        return at + 0.5 * offset * (after - before + offset * (before - 2 * at + after));
    }

    /**
     * Finds the vertex within a sample of {@code at}, on the polynomial through up to nine of the curve's first
     * {@code count} samples. A parabola is off by several cents where a period is only a few samples long.
     */
    public PeakInterpolator refine(float[] curve, int at, int count) {
        int reach = Math.min(REACH, Math.min(at, count - 1 - at));
        int terms = 2 * reach + 1;
        fit(curve, at, reach);
        double offset = reach == 0 ? 0 : parabolicOffset(curve[at - 1], curve[at], curve[at + 1]);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double sum = 0;
            double slope = 0;
            double halfCurvature = 0;
            for (int power = terms - 1; power >= 0; power--) {
                halfCurvature = halfCurvature * offset + slope;
                slope = slope * offset + sum;
                sum = sum * offset + coefficients[power];
            }
            value = sum;
            double next = offset - slope / (2 * halfCurvature);
            if (!(Math.abs(next) <= 1)) {
                break;
            }
            offset = next;
        }
        position = at + offset;
        return this;
    }

    /** An even power weighs both sides alike, and an odd one oppositely. Samples out of reach have no weight. */
    private void fit(float[] curve, int at, int reach) {
        double middle = curve[at];
        double after1 = curve[at + Math.min(1, reach)] - middle;
        double after2 = curve[at + Math.min(2, reach)] - middle;
        double after3 = curve[at + Math.min(3, reach)] - middle;
        double after4 = curve[at + reach] - middle;
        double before1 = curve[at - Math.min(1, reach)] - middle;
        double before2 = curve[at - Math.min(2, reach)] - middle;
        double before3 = curve[at - Math.min(3, reach)] - middle;
        double before4 = curve[at - reach] - middle;
        coefficients[0] = middle;
        for (int power = 1; power < 2 * reach; power += 2) {
            double[] odd = BASES[reach][power];
            double[] even = BASES[reach][power + 1];
            coefficients[power] = (odd[0] * (after1 - before1) + odd[1] * (after2 - before2))
                    + (odd[2] * (after3 - before3) + odd[3] * (after4 - before4));
            coefficients[power + 1] = (even[0] * (after1 + before1) + even[1] * (after2 + before2))
                    + (even[2] * (after3 + before3) + even[3] * (after4 + before4));
        }
    }

    /** Where the last vertex lies, in samples from the curve's start. */
    public double position() {
        return position;
    }

    /** The curve's value at the last vertex. */
    public double value() {
        return value;
    }

    private static double[][] basis(int reach) {
        int terms = 2 * reach + 1;
        double[][] weights = new double[terms][REACH];
        for (int i = reach + 1; i < terms; i++) {
            double[] lagrange = new double[terms];
            lagrange[0] = 1;
            for (int j = 0; j < terms; j++) {
                for (int power = terms - 1; power >= 0 && j != i; power--) {
                    lagrange[power] = ((power > 0 ? lagrange[power - 1] : 0) - (j - reach) * lagrange[power]) / (i - j);
                }
            }
            for (int power = 0; power < terms; power++) {
                weights[power][i - reach - 1] = lagrange[power];
            }
        }
        return weights;
    }
}

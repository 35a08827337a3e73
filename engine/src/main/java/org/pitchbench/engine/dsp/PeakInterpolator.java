package org.pitchbench.engine.dsp;

/** Finds a peak or dip of a sampled curve between its samples. An instance holds the last one found. */
public final class PeakInterpolator {
    /** How many samples {@link #refine} reads on each side. */
    public static final int REACH = 4;

    private static final int NEWTON_STEPS = 3;

    /** For each reach: the weight of each sample in each coefficient of the polynomial through them. */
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
        for (int power = 0; power < terms; power++) {
            double[] weights = BASES[reach][power];
            double sum = 0;
            for (int i = 0; i < terms; i++) {
                sum += weights[i] * curve[at - reach + i];
            }
            coefficients[power] = sum;
        }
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
        double[][] weights = new double[terms][terms];
        for (int i = 0; i < terms; i++) {
            double[] lagrange = new double[terms];
            lagrange[0] = 1;
            for (int j = 0; j < terms; j++) {
                for (int power = terms - 1; power >= 0 && j != i; power--) {
                    lagrange[power] = ((power > 0 ? lagrange[power - 1] : 0) - (j - reach) * lagrange[power]) / (i - j);
                }
            }
            for (int power = 0; power < terms; power++) {
                weights[power][i] = lagrange[power];
            }
        }
        return weights;
    }
}

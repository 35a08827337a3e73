package org.pitchbench.engine.internal.voice;

import java.util.Arrays;

/** The inverse filter of an autocorrelation, by the Levinson-Durbin recursion. An instance holds the last one. */
public final class LinearPredictor {
    private final double[] coefficients;
    private final double[] lowerOrder;

    public LinearPredictor(int order) {
        coefficients = new double[order + 1];
        lowerOrder = new double[order + 1];
    }

    /**
     * Gives the energy that the filter leaves.
     *
     * @param noiseFloor the share of white noise to add, which keeps it from boosting an empty band
     */
    public double fit(double[] autocorrelation, double noiseFloor) {
        Arrays.fill(coefficients, 0);
        coefficients[0] = 1;
        double error = autocorrelation[0] * (1 + noiseFloor);
        for (int order = 1; order < coefficients.length && error > 0; order++) {
            double sum = 0;
            for (int age = 0; age < order; age++) {
                sum += coefficients[age] * autocorrelation[order - age];
                lowerOrder[age] = coefficients[age];
            }
            double reflection = -sum / error;
            for (int age = 1; age <= order; age++) {
                coefficients[age] += reflection * lowerOrder[order - age];
            }
            error *= 1 - reflection * reflection;
        }
        return error;
    }

    /** The weight of the sample that is this much older than the newest. */
    public double coefficient(int age) {
        return coefficients[age];
    }
}

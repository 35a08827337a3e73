package org.pitchbench.accuracy.shared.tracker;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.Interval;

/** A time, or one time over another, with Student's 95% interval. The value is NaN if it could not be measured. */
public record Timing(double value, Interval interval) {
    public static final Timing UNKNOWN = new Timing(Double.NaN, Interval.NONE);

    private static final double UPPER_QUANTILE = 0.975;

    /** The arithmetic mean, since noise can make a command's time, which is a difference, 0 or less. */
    public static Timing mean(double[] times) {
        double mean = StatUtils.mean(times);
        double margin = margin(times);
        return mean > 0 ? new Timing(mean, new Interval(Math.max(0, mean - margin), mean + margin)) : UNKNOWN;
    }

    /** The geometric mean of ratios, each of two times that were taken together, so that a slow spell cancels out. */
    public static Timing ofRatios(double[] ratios) {
        double[] logs = logs(ratios);
        return exp(StatUtils.mean(logs), margin(logs));
    }

    public static Timing paired(double[] numerators, double[] denominators) {
        return ofRatios(ratios(numerators, denominators));
    }

    /** For times taken apart. The degrees of freedom are the smaller sample's, which errs on the wide side. */
    public static Timing unpaired(double[] numerators, double[] denominators) {
        double[] above = logs(numerators);
        double[] below = logs(denominators);
        return exp(
                StatUtils.mean(above) - StatUtils.mean(below),
                margin(varianceOfMean(above) + varianceOfMean(below), Math.min(above.length, below.length)));
    }

    /** NaN for a pair in which a time is not above 0. */
    static double[] ratios(double[] numerators, double[] denominators) {
        return IntStream.range(0, numerators.length)
                .mapToDouble(
                        i -> numerators[i] > 0 && denominators[i] > 0 ? numerators[i] / denominators[i] : Double.NaN)
                .toArray();
    }

    private static double[] logs(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    /** Half the width of Student's 95% interval on the mean of some values. */
    public static double margin(double[] values) {
        return margin(varianceOfMean(values), values.length);
    }

    private static double varianceOfMean(double[] values) {
        return StatUtils.variance(values) / values.length;
    }

    private static double margin(double variance, int count) {
        return count < 2
                ? Double.NaN
                : new TDistribution(count - 1).inverseCumulativeProbability(UPPER_QUANTILE) * Math.sqrt(variance);
    }

    private static Timing exp(double log, double margin) {
        return new Timing(Math.exp(log), new Interval(Math.exp(log - margin), Math.exp(log + margin)));
    }

    @Override
    public String toString() {
        return Decimals.fixed(value, 2) + " (" + Decimals.fixed(interval.low(), 2) + " to "
                + Decimals.fixed(interval.high(), 2) + ")";
    }
}

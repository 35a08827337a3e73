package org.pitchbench.speed.internal.support;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.Interval;

/** One time over another: the ratio of geometric means, with Student's 95% interval on the logarithms. */
public record TimeRatio(double value, Interval interval) {
    private static final double UPPER_QUANTILE = 0.975;

    /** For times taken in pairs, so that a slow spell of the machine cancels out. */
    public static TimeRatio paired(double[] numerators, double[] denominators) {
        double[] logs = IntStream.range(0, numerators.length)
                .mapToDouble(i -> Math.log(numerators[i] / denominators[i]))
                .toArray();
        return of(StatUtils.mean(logs), varianceOfMean(logs), logs.length - 1);
    }

    /** For times taken apart. The degrees of freedom are the smaller sample's, which errs on the wide side. */
    public static TimeRatio unpaired(double[] numerators, double[] denominators) {
        double[] above = Arrays.stream(numerators).map(Math::log).toArray();
        double[] below = Arrays.stream(denominators).map(Math::log).toArray();
        return of(
                StatUtils.mean(above) - StatUtils.mean(below),
                varianceOfMean(above) + varianceOfMean(below),
                Math.min(above.length, below.length) - 1);
    }

    private static double varianceOfMean(double[] values) {
        return StatUtils.variance(values) / values.length;
    }

    private static TimeRatio of(double logRatio, double variance, int freedom) {
        if (freedom < 1) {
            return new TimeRatio(Math.exp(logRatio), Interval.NONE);
        }
        double half = new TDistribution(freedom).inverseCumulativeProbability(UPPER_QUANTILE) * Math.sqrt(variance);
        return new TimeRatio(Math.exp(logRatio), new Interval(Math.exp(logRatio - half), Math.exp(logRatio + half)));
    }

    @Override
    public String toString() {
        return Decimals.fixed(value, 2) + " (" + Decimals.fixed(interval.low(), 2) + " to "
                + Decimals.fixed(interval.high(), 2) + ")";
    }
}

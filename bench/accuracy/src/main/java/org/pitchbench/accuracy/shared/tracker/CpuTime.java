package org.pitchbench.accuracy.shared.tracker;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Steady processor time in ms for each second of audio, with its 95% interval. All three are NaN if unknown. */
public record CpuTime(double msPerSecond, double low, double high) {
    public static final CpuTime UNKNOWN = new CpuTime(Double.NaN, Double.NaN, Double.NaN);

    private static final int MEASUREMENTS = 4;

    /** The mean of a few measurements, with Student's interval. */
    public static CpuTime of(DoubleSupplier timer) {
        SummaryStatistics times = new SummaryStatistics();
        for (int i = 0; i < MEASUREMENTS; i++) {
            double time = timer.getAsDouble();
            if (Double.isNaN(time)) {
                return UNKNOWN;
            }
            times.addValue(time);
        }
        double mean = times.getMean();
        double margin = new TDistribution(MEASUREMENTS - 1).inverseCumulativeProbability(0.975)
                * times.getStandardDeviation()
                / Math.sqrt(MEASUREMENTS);
        return mean > 0 ? new CpuTime(mean, Math.max(0, mean - margin), mean + margin) : UNKNOWN;
    }
}

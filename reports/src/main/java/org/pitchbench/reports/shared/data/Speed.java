package org.pitchbench.reports.shared.data;

import java.util.List;
import org.pitchbench.scores.Interval;

/** JMH's results, and the ratios drawn from them. */
public record Speed(List<Timing> timings, List<Ratio> ratios) {
    /** Speed was not measured. */
    public static final Speed NONE = new Speed(List.of(), List.of());

    /**
     * One benchmark. Those of a group share a unit and a figure, with a line for each subject across the sizes.
     *
     * @param group a title, which may end with what its sizes mean, as in {@code Autocorrelation (window × lags)}
     * @param subject what was timed, such as {@code direct, vector}; an estimator goes by its variant
     * @param size the case, such as {@code 400 × 384}, in the order to plot; empty if there is only one
     * @param error the half-width of JMH's 99.9% interval, or NaN
     * @param unit such as {@code µs} or {@code ms per second of audio}
     * @param allocatedBytes for each operation, or NaN
     */
    public record Timing(
            String group, String subject, String size, double time, double error, String unit, double allocatedBytes) {}

    /**
     * How many times as fast a subject is as another, in the same run.
     *
     * @param target the least that is aimed for, or NaN
     */
    public record Ratio(
            String group,
            String subject,
            String against,
            String size,
            double timesAsFast,
            Interval interval,
            double target) {}
}

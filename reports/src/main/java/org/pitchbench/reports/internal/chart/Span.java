package org.pitchbench.reports.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.pitchbench.reports.shared.data.Axis;

/** The range of an axis. */
public record Span(double low, double high) {
    /** Covers the values that the axis can show, with a margin as a share of their range. Never empty. */
    public static Span of(Stream<Double> values, Axis axis, double margin) {
        boolean log = axis.logarithmic();
        DoubleSummaryStatistics places = values.mapToDouble(value -> log ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = places.getCount() == 0 ? 0 : places.getMin();
        double high = places.getCount() == 0 ? 1 : places.getMax();
        double pad = high > low ? (high - low) * margin : 0.5;
        return log ? new Span(Math.pow(10, low - pad), Math.pow(10, high + pad)) : new Span(low - pad, high + pad);
    }

    /** The value at a share of the way along the axis. */
    double at(double share, Axis axis) {
        return axis.logarithmic() ? low * Math.pow(high / low, share) : low + (high - low) * share;
    }

    /** The share of the way along the axis at which a value lies. */
    double share(double value, Axis axis) {
        return axis.logarithmic() ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }
}

package org.pitchbench.reports.shared.data;

import java.util.Arrays;
import java.util.List;
import org.pitchbench.scores.Interval;

/**
 * Points, joined in the order given. NaN leaves a gap. A series named after a variant takes that variant's colour.
 *
 * @param bars a vertical error bar for each point, or none at all
 */
public record Series(String name, Style style, List<Double> x, List<Double> y, List<Interval> bars) {
    /** How the points are drawn. */
    public enum Style {
        LINE,
        DASHED,
        LINE_AND_POINTS,
        POINTS,
        /** A ring around each point, for the one that a method picked. */
        CHOSEN
    }

    public Series {
        x = List.copyOf(x);
        y = List.copyOf(y);
        bars = List.copyOf(bars);
        if (x.size() != y.size()) {
            throw new IllegalArgumentException(name + " has " + x.size() + " x values for " + y.size() + " y values");
        }
        if (!bars.isEmpty() && bars.size() != y.size()) {
            throw new IllegalArgumentException(name + " has " + bars.size() + " bars for " + y.size() + " points");
        }
    }

    public Series(String name, Style style, List<Double> x, List<Double> y) {
        this(name, style, x, y, List.of());
    }

    public static Series of(String name, Style style, double[] x, double[] y) {
        return new Series(
                name,
                style,
                Arrays.stream(x).boxed().toList(),
                Arrays.stream(y).boxed().toList());
    }

    public Series withBars(List<Interval> newBars) {
        return new Series(name, style, x, y, newBars);
    }
}

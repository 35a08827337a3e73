package org.pitchbench.reports.shared.data;

import java.util.Arrays;
import java.util.List;

/** Points, joined in the order given. NaN leaves a gap. A series named after a variant takes that variant's colour. */
public record Series(String name, Style style, List<Double> x, List<Double> y) {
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
        if (x.size() != y.size()) {
            throw new IllegalArgumentException(name + " has " + x.size() + " x values for " + y.size() + " y values");
        }
    }

    public static Series of(String name, Style style, double[] x, double[] y) {
        return new Series(
                name,
                style,
                Arrays.stream(x).boxed().toList(),
                Arrays.stream(y).boxed().toList());
    }
}

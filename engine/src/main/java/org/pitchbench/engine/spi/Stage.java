package org.pitchbench.engine.spi;

import java.util.List;
import java.util.OptionalDouble;

/** One curve from inside a method, for a {@link Probe}. Immutable. */
public final class Stage {
    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final double[] x;
    private final double[] y;
    private final List<Double> candidates;
    private final OptionalDouble chosen;
    private final boolean surface;

    private Stage(Stage curve, List<Double> candidates, OptionalDouble chosen, boolean surface) {
        this.title = curve.title;
        this.xLabel = curve.xLabel;
        this.yLabel = curve.yLabel;
        this.x = curve.x;
        this.y = curve.y;
        this.candidates = List.copyOf(candidates);
        this.chosen = chosen;
        this.surface = surface;
    }

    /** A curve of {@code y} against rising {@code x}. Labels carry their units, as in {@code lag (ms)}. */
    public Stage(String title, String xLabel, double[] x, String yLabel, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(title + " has " + x.length + " x values for " + y.length + " y values");
        }
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.x = x.clone();
        this.y = y.clone();
        this.candidates = List.of();
        this.chosen = OptionalDouble.empty();
        this.surface = false;
    }

    /** This curve with its candidates marked, by their x. */
    public Stage withCandidates(List<Double> xs) {
        return new Stage(this, xs, chosen, surface);
    }

    /** This curve with the method's choice marked, by its x. */
    public Stage withChosen(double atX) {
        return new Stage(this, candidates, OptionalDouble.of(atX), surface);
    }

    /** This curve as one frame's slice of the surface that a path search crosses. Its x is the lag in milliseconds. */
    public Stage asSurface() {
        return new Stage(this, candidates, chosen, true);
    }

    /** What the curve is. */
    public String title() {
        return title;
    }

    /** The horizontal quantity and its unit. */
    public String xLabel() {
        return xLabel;
    }

    /** The vertical quantity and its unit. */
    public String yLabel() {
        return yLabel;
    }

    /** A copy of the horizontal values. */
    public double[] x() {
        return x.clone();
    }

    /** A copy of the vertical values. */
    public double[] y() {
        return y.clone();
    }

    /** The x of each candidate. */
    public List<Double> candidates() {
        return candidates;
    }

    /** The x of the choice, where this stage makes one. */
    public OptionalDouble chosen() {
        return chosen;
    }

    /** Whether it is a slice of a lag-by-time surface. */
    public boolean isSurface() {
        return surface;
    }
}

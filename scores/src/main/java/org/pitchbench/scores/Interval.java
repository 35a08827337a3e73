package org.pitchbench.scores;

/** A confidence interval. */
public record Interval(double low, double high) {
    /** Too little data for one. */
    public static final Interval NONE = new Interval(Double.NaN, Double.NaN);

    public boolean exists() {
        return !Double.isNaN(low + high);
    }
}

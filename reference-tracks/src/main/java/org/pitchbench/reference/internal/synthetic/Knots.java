package org.pitchbench.reference.internal.synthetic;

import java.util.Arrays;

/** A contour that eases from each given value to the next, and holds the first and the last. */
public final class Knots implements Contour {
    private double[] times = new double[16];
    private double[] values = new double[16];
    private int size;

    /** Adds a value, later than all before it. */
    public Knots add(double seconds, double value) {
        if (size > 0 && seconds <= times[size - 1]) {
            throw new IllegalArgumentException("a knot at " + seconds + " s cannot follow " + times[size - 1] + " s");
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        times[size] = seconds;
        values[size++] = value;
        return this;
    }

    @Override
    public double at(double seconds) {
        int found = Arrays.binarySearch(times, 0, size, seconds);
        int before = found >= 0 ? found : -found - 2;
        if (before < 0 || before == size - 1) {
            return values[Math.max(0, before)];
        }
        double part = Contour.rise(times[before], times[before + 1]).at(seconds);
        return values[before] + part * (values[before + 1] - values[before]);
    }
}

package org.pitchbench.accuracy.internal.diagnosis;

import java.io.Serializable;
import java.util.Arrays;

/** A few tallies for each of some bins. They are whole numbers, so that the order of merging cannot matter. */
final class Bins implements Serializable {
    private static final long serialVersionUID = 1;

    private final int tallies;
    private final long[] cells;

    Bins(int bins, int tallies) {
        this.tallies = tallies;
        this.cells = new long[bins * tallies];
    }

    int size() {
        return cells.length / tallies;
    }

    void add(int bin, int tally, long amount) {
        cells[bin * tallies + tally] += amount;
    }

    void add(Bins other) {
        Arrays.setAll(cells, i -> cells[i] + other.cells[i]);
    }

    long get(int bin, int tally) {
        return cells[bin * tallies + tally];
    }

    /** One tally over another in every bin; NaN where the second is 0. */
    double[] shares(int part, int whole) {
        double[] shares = new double[size()];
        Arrays.setAll(shares, bin -> get(bin, whole) == 0 ? Double.NaN : get(bin, part) / (double) get(bin, whole));
        return shares;
    }
}

package org.pitchbench.accuracy.internal.diagnosis;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;

/** A few tallies for each of some bins. They are whole numbers, so that the order of merging cannot matter. */
final class Bins implements Serializable {
    private static final long serialVersionUID = 2;

    private final int tallies;
    private transient long[] cells;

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

    /** Spark stores the bins of every trial, and most tallies are small, so each takes only the bytes that it needs. */
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeInt(cells.length);
        for (long cell : cells) {
            byte[] digits = BigInteger.valueOf(cell).toByteArray();
            out.write(digits.length);
            out.write(digits);
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        cells = new long[in.readInt()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = new BigInteger(in.readNBytes(in.readByte())).longValue();
        }
    }
}

package org.pitchbench.accuracy.internal.diagnosis;

import java.io.Serializable;
import java.util.stream.IntStream;

/** The errors of the frames that are voiced in both tracks, in bins of one width around 0 cents. */
public final class Histogram implements Serializable {
    private static final long serialVersionUID = 1;

    private final int binCents;
    private final int binsEachSide;
    private final Bins bins;
    private long frames;

    Histogram(int binCents, int binsEachSide) {
        this.binCents = binCents;
        this.binsEachSide = binsEachSide;
        this.bins = new Bins(2 * binsEachSide + 1, 1);
    }

    /** NaN is not counted. An error beyond the last bin counts only towards the whole. */
    void count(double errorCents) {
        double bin = Math.rint(errorCents / binCents);
        frames += Double.isNaN(bin) ? 0 : 1;
        if (Math.abs(bin) <= binsEachSide) {
            bins.add((int) bin + binsEachSide, 0, 1);
        }
    }

    void add(Histogram other) {
        bins.add(other.bins);
        frames += other.frames;
    }

    /** The middle of each bin. */
    public double[] cents() {
        return IntStream.rangeClosed(-binsEachSide, binsEachSide)
                .mapToDouble(bin -> bin * binCents)
                .toArray();
    }

    /** The share of the frames in each bin; NaN if there are no frames. */
    public double[] shares() {
        return IntStream.range(0, bins.size())
                .mapToDouble(bin -> bins.get(bin, 0) / (double) frames)
                .toArray();
    }
}

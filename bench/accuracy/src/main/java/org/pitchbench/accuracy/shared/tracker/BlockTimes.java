package org.pitchbench.accuracy.shared.tracker;

import java.io.Serializable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How long a stream took over its blocks, as a histogram that is good to 2%. Not thread-safe. */
public final class BlockTimes implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double BINS_PER_NATURAL_LOG = 25;
    private static final double SHORTEST_SECONDS = 1e-7;

    private final NavigableMap<Long, Long> counts = new TreeMap<>();

    void add(double seconds) {
        counts.merge(Math.round(BINS_PER_NATURAL_LOG * Math.log(Math.max(SHORTEST_SECONDS, seconds))), 1L, Long::sum);
    }

    public void add(BlockTimes other) {
        other.counts.forEach((bin, count) -> counts.merge(bin, count, Long::sum));
    }

    /** The time within which this share of the blocks was done; NaN with no block. */
    public double quantileSeconds(double share) {
        double left =
                share * counts.values().stream().mapToDouble(Long::doubleValue).sum();
        for (Map.Entry<Long, Long> bin : counts.entrySet()) {
            left -= bin.getValue();
            if (left <= 0) {
                return Math.exp(bin.getKey() / BINS_PER_NATURAL_LOG);
            }
        }
        return Double.NaN;
    }
}

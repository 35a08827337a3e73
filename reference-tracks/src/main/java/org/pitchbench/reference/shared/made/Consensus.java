package org.pitchbench.reference.shared.made;

import java.util.Arrays;
import java.util.List;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.track.TrackFiles;

/**
 * A reference from a vote. A row has weight 1 if every voter calls it unvoiced, or all give the same F0 within a
 * tolerance. Any other row has weight 0, and holds the majority's opinion for programs that need a value there.
 */
public final class Consensus {
    /** A learned model, glottal pulses and a warped autocorrelation, which seldom make the same mistake. */
    public static final List<String> USUAL_VOTERS = List.of("fused", "gci", "warp");

    private static final double TOLERANCE_CENTS = 40;
    private static final double TOLERANCE_RATIO = StrictMath.pow(2, TOLERANCE_CENTS / 1200);

    private Consensus() {}

    /** Takes each voter's F0 at each of the times, or 0 where it is unvoiced */
    public static Track of(double[] timesSeconds, List<double[]> votesHz) {
        Track.Builder track = Track.builder(List.of(TrackFiles.WEIGHT));
        for (int row = 0; row < timesSeconds.length; row++) {
            int at = row;
            double[] voiced = votesHz.stream()
                    .mapToDouble(votes -> votes[at])
                    .filter(hz -> hz > 0)
                    .sorted()
                    .toArray();
            double[] agreeing = largestAgreeingGroup(voiced);
            double f0Hz = 2 * voiced.length > votesHz.size() ? Decimals.round(median(agreeing), 4) : 0;
            boolean unanimous = voiced.length == 0 || agreeing.length == votesHz.size();
            track.add(timesSeconds[row], f0Hz, f0Hz > 0 ? 1 : 0, 0, unanimous ? 1 : 0);
        }
        return track.build();
    }

    /** The middle vote alone if no two agree. */
    private static double[] largestAgreeingGroup(double[] sortedHz) {
        int bestFrom = 0;
        int bestTo = 0;
        for (int from = 0, to = 0; from < sortedHz.length; from++) {
            while (to < sortedHz.length && sortedHz[to] <= sortedHz[from] * TOLERANCE_RATIO) {
                to++;
            }
            if (to - from > bestTo - bestFrom) {
                bestFrom = from;
                bestTo = to;
            }
        }
        int middle = sortedHz.length / 2;
        return bestTo - bestFrom == 1
                ? new double[] {sortedHz[middle]}
                : Arrays.copyOfRange(sortedHz, bestFrom, bestTo);
    }

    private static double median(double[] sortedHz) {
        return Math.sqrt(sortedHz[(sortedHz.length - 1) / 2] * sortedHz[sortedHz.length / 2]);
    }
}

package org.pitchbench.accuracy.internal.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Truth;

/** A property of the reference by which frames are put into bins. */
public enum Breakdown {
    /** Of voiced frames, in Hz. */
    PITCH,
    /** Of voiced frames with a voiced neighbour, in octaves a second either way. */
    SLOPE,
    /** From the nearest change of voicing, in ms. */
    BOUNDARY_DISTANCE;

    private static final double[] PITCH_EDGES_HZ = {70, 100, 140, 200, 280, 400, 560, 800};
    private static final double[] SLOPE_EDGES = {0.25, 0.75, 1.5, 3.5, 6.5};
    private static final double[] DISTANCE_EDGES_MS = {10, 20, 40, 80};

    public List<String> binNames() {
        List<String> edges = Arrays.stream(edges()).mapToObj(Decimals::shortest).toList();
        return IntStream.rangeClosed(0, edges.size())
                .mapToObj(bin -> bin == 0
                        ? "<" + edges.get(0)
                        : bin == edges.size() ? edges.get(bin - 1) + "+" : edges.get(bin - 1) + "–" + edges.get(bin))
                .toList();
    }

    /** The least value of any bin but the first. */
    public double lowerEdge(int bin) {
        return edges()[bin - 1];
    }

    /** Some bins in words, such as {@code under 100}. {@code to} is the first that is left out. */
    public String span(int from, int to) {
        if (from == 0) {
            return "under " + Decimals.shortest(lowerEdge(to));
        }
        return to > edges().length
                ? "over " + Decimals.shortest(lowerEdge(from))
                : Decimals.shortest(lowerEdge(from)) + " to " + Decimals.shortest(lowerEdge(to));
    }

    /** Each frame's bin, or -1 if it lacks the property. */
    int[] bins(Truth truth) {
        Track track = truth.track();
        double[] ofRow = switch (this) {
            case PITCH ->
                IntStream.range(0, track.size())
                        .mapToDouble(row -> track.isVoiced(row) ? track.f0Hz(row) : Double.NaN)
                        .toArray();
            case SLOPE ->
                IntStream.range(0, track.size())
                        .mapToDouble(row -> slope(track, row))
                        .toArray();
            case BOUNDARY_DISTANCE -> distancesMs(track);
        };
        return IntStream.range(0, truth.frames())
                .map(frame -> bin(ofRow[truth.row(frame)]))
                .toArray();
    }

    private int bin(double value) {
        int found = Arrays.binarySearch(edges(), value);
        return Double.isNaN(value) ? -1 : found >= 0 ? found + 1 : -found - 1;
    }

    private double[] edges() {
        return switch (this) {
            case PITCH -> PITCH_EDGES_HZ;
            case SLOPE -> SLOPE_EDGES;
            case BOUNDARY_DISTANCE -> DISTANCE_EDGES_MS;
        };
    }

    private static double slope(Track track, int row) {
        int from = row > 0 && track.isVoiced(row - 1) ? row - 1 : row;
        int to = row + 1 < track.size() && track.isVoiced(row + 1) ? row + 1 : row;
        double seconds = track.timeSeconds(to) - track.timeSeconds(from);
        return track.isVoiced(row) && seconds > 0
                ? Math.abs(Cents.between(track.f0Hz(from), track.f0Hz(to))) / Cents.OCTAVE / seconds
                : Double.NaN;
    }

    /** A change of voicing lies midway between two rows. */
    private static double[] distancesMs(Track track) {
        double[] distances = new double[track.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int step = -1; step <= 1; step += 2) {
            double changeSeconds = Double.POSITIVE_INFINITY;
            for (int row = step > 0 ? 1 : track.size() - 2; row >= 0 && row < track.size(); row += step) {
                if (track.isVoiced(row) != track.isVoiced(row - step)) {
                    changeSeconds = (track.timeSeconds(row) + track.timeSeconds(row - step)) / 2;
                }
                double ms = Decimals.round(1000 * Math.abs(track.timeSeconds(row) - changeSeconds), 3);
                distances[row] = Math.min(distances[row], ms);
            }
        }
        return distances;
    }
}

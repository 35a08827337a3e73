package org.pitchbench.scores.shared;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.engine.Track;

/** A track as it came out of a stream: its rows, and how much audio had gone in when each did. Immutable. */
public final class LiveTrack {
    public static final LiveTrack SILENT =
            new LiveTrack(Track.builder(List.of()).build(), new double[0]);

    private final Track rows;
    private final double[] outSeconds;
    private final double[] cents;

    /** @param outSeconds one for each row, never falling; not copied */
    public LiveTrack(Track rows, double[] outSeconds) {
        this.rows = rows;
        this.outSeconds = outSeconds;
        this.cents = Interpolator.column(rows.size(), row -> Cents.of(rows.f0Hz(row)));
    }

    public Track rows() {
        return rows;
    }

    public double outSeconds(int row) {
        return outSeconds[row];
    }

    double cents(int row) {
        return cents[row];
    }

    /** The newest row that had come out by a time, or -1. */
    public int newestRow(double seconds) {
        int low = 0;
        int high = outSeconds.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (outSeconds[middle] <= seconds + Interpolator.SAME_TIME_SECONDS) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** The longest wait between a row's time and its coming out, less the block for which any row may have to wait. */
    public double delaySeconds(double blockSeconds) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> outSeconds[row] - rows.timeSeconds(row) - blockSeconds)
                .reduce(0, Math::max);
    }

    /**
     * The counts under each deadline. A frame is judged by what had come out by its time plus the deadline: the track
     * at that time if it had got so far, and otherwise its newest row.
     */
    public Counts[] count(Truth truth, double... deadlinesSeconds) {
        double[] whole = truth.sample(Interpolator.of(rows), 0);
        return Arrays.stream(deadlinesSeconds)
                .mapToObj(deadline -> truth.count(Interpolator.column(
                        truth.frames(), frame -> centsBy(truth.seconds(frame), deadline, whole[frame]))))
                .toArray(Counts[]::new);
    }

    private double centsBy(double seconds, double deadlineSeconds, double finalCents) {
        int newest = newestRow(seconds + deadlineSeconds);
        if (newest < 0) {
            return Cents.NONE;
        }
        return rows.timeSeconds(newest) >= seconds - Interpolator.SAME_TIME_SECONDS ? finalCents : cents[newest];
    }
}

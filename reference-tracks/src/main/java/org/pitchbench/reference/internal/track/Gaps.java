package org.pitchbench.reference.internal.track;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pitchbench.InputException;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.TextFile;

/** Gives a track of voiced rows only the unvoiced rows that it leaves out, so that no score bridges a silence. */
public final class Gaps {
    static final int MOST_FILLED_ROWS = 2_000_000;

    private static final double GAP_HOPS = 1.5;
    private static final double SHORTEST_HOP_SECONDS = 1e-6;
    private static final double SHORTEST_HOLE_SECONDS = 0.05;
    private static final double LEAST_SHARE_ON_GRID = 0.9;
    private static final int FEWEST_STYLISED_STEPS = 3;
    private static final double LONGEST_CYCLE_SECONDS = 0.04;
    private static final double HOP_ROUNDING = 0.01;
    private static final int TIME_PLACES = 9;

    /** Times in files are rounded, so a row may miss an end of the recording by this much of a hop. */
    private static final double END_SLACK_HOPS = 1e-4;

    private final BiFunction<String, String, InputException> refusal;
    private final Track listed;
    private final double hopSeconds;
    private final Track.Builder filled;
    private final double[] unvoicedColumns;
    private long filledCount;

    private Gaps(BiFunction<String, String, InputException> refusal, Track listed, double hopSeconds) {
        this.refusal = refusal;
        this.listed = listed;
        this.hopSeconds = hopSeconds;
        this.filled = Track.builder(listed.columns());
        this.unvoicedColumns = listed.columns().stream()
                .mapToDouble(column -> column.equals(Formats.WEIGHT) ? 1 : 0)
                .toArray();
    }

    /** A track with no hop comes back as it is. So does one with unvoiced rows of its own, unless it also has holes. */
    public static Track fill(TextFile file, Track track, DoubleSupplier durationSeconds) {
        return fill(file::refusal, track, durationSeconds);
    }

    public static Track fill(
            BiFunction<String, String, InputException> refusal, Track track, DoubleSupplier durationSeconds) {
        if (track.size() < 2) {
            return track;
        }
        double hopSeconds = medianStepSeconds(track);
        return hopSeconds >= SHORTEST_HOP_SECONDS && (allVoiced(track) || hasHoles(track, hopSeconds))
                ? new Gaps(refusal, track, hopSeconds).fillTo(durationSeconds.getAsDouble())
                : track;
    }

    public static Track fill(TextFile file, Track track, double hopSeconds, DoubleSupplier durationSeconds) {
        return hopSeconds >= SHORTEST_HOP_SECONDS && track.size() > 0
                ? new Gaps(file::refusal, track, hopSeconds).fillTo(durationSeconds.getAsDouble())
                : track;
    }

    static boolean isGap(double stepSeconds, double hopSeconds) {
        return stepSeconds > (GAP_HOPS + END_SLACK_HOPS) * hopSeconds;
    }

    /** Whether rows on a grid leave out a stretch beside a voiced one. Rows at glottal pulses or corners have no grid. */
    private static boolean hasHoles(Track track, double hopSeconds) {
        int onGrid = 0;
        boolean hole = false;
        for (int row = 1; row < track.size(); row++) {
            double step = track.timeSeconds(row) - track.timeSeconds(row - 1);
            onGrid += Math.abs(step - hopSeconds) <= hopSeconds / 2 ? 1 : 0;
            hole |= step > SHORTEST_HOLE_SECONDS
                    && isGap(step, hopSeconds)
                    && (track.isVoiced(row) || track.isVoiced(row - 1));
        }
        return hole && hopSeconds < SHORTEST_HOLE_SECONDS && onGrid >= LEAST_SHARE_ON_GRID * (track.size() - 1);
    }

    /** Whether the points lie further apart than frames or cycles do, and at no regular step. */
    static boolean isStylised(Track points) {
        double[] steps = stepsSeconds(points).toArray();
        if (steps.length < FEWEST_STYLISED_STEPS) {
            return false;
        }
        double median = medianSeconds(steps);
        return median > LONGEST_CYCLE_SECONDS && steps[0] < (1 - HOP_ROUNDING) * median;
    }

    static boolean allVoiced(Track track) {
        return IntStream.range(0, track.size()).allMatch(track::isVoiced);
    }

    static DoubleStream stepsSeconds(Track track) {
        return IntStream.range(1, track.size()).mapToDouble(row -> track.timeSeconds(row) - track.timeSeconds(row - 1));
    }

    static double medianStepSeconds(Track track) {
        return medianSeconds(stepsSeconds(track).toArray());
    }

    /** Of two middle steps the shorter, as the longer may be a gap. It sorts them. */
    static double medianSeconds(double[] steps) {
        Arrays.sort(steps);
        return Decimals.round(steps[(steps.length - 1) / 2], TIME_PLACES);
    }

    private Track fillTo(double durationSeconds) {
        double first = listed.timeSeconds(0);
        double before = Math.floor(first / hopSeconds + END_SLACK_HOPS);
        addUnvoiced(first - (before + 1) * hopSeconds, before);
        double last = first;
        double[] columns = new double[unvoicedColumns.length];
        for (Row row : listed) {
            double hops = (row.timeSeconds() - last) / hopSeconds;
            addUnvoiced(last, Math.ceil(hops - GAP_HOPS - END_SLACK_HOPS));
            Arrays.setAll(columns, row::column);
            filled.add(row.timeSeconds(), row.f0Hz(), row.confidence(), row.guessHz(), columns);
            last = row.timeSeconds();
        }
        if (Double.isNaN(durationSeconds)) {
            // With no length to go by, one row still says where the voice stops.
            addUnvoiced(last, filledCount > 0 ? 1 : 0);
        } else {
            addUnvoiced(last, Math.floor((durationSeconds - last) / hopSeconds + END_SLACK_HOPS));
        }
        return filled.build();
    }

    private void addUnvoiced(double afterSeconds, double count) {
        if (filledCount + count > MOST_FILLED_ROWS) {
            throw refusal.apply(
                    "filling its gaps every " + Decimals.shortest(hopSeconds) + " s takes over " + MOST_FILLED_ROWS
                            + " rows",
                    "Check its times, or give it unvoiced rows of its own");
        }
        for (int step = 1; step <= count; step++) {
            double time = Decimals.round(afterSeconds + step * hopSeconds, TIME_PLACES);
            filled.add(
                    afterSeconds < 0 && Math.abs(time) <= END_SLACK_HOPS * hopSeconds ? 0 : time,
                    0,
                    0,
                    0,
                    unvoicedColumns);
            filledCount++;
        }
    }
}

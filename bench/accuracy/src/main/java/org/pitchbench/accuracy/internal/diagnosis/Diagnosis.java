package org.pitchbench.accuracy.internal.diagnosis;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Truth;

/** The breakdowns and sweeps of any number of recordings, in a few kilobytes. Not thread-safe. */
@SuppressWarnings("EnumOrdinal") // It only picks a tally, as in an EnumMap.
public final class Diagnosis implements Serializable {
    private static final long serialVersionUID = 3;

    /** A share of fewer frames is mostly chance, and would tower over the bins that matter. */
    public static final int LEAST_FRAMES = 30;

    private final Map<Breakdown, Bins> breakdowns = new EnumMap<>(Breakdown.class);
    private final Histogram fineErrors = new Histogram(4, 30);
    private final Histogram ratios = new Histogram(100, 37);
    private final ThresholdSweep thresholds = new ThresholdSweep();
    private final OffsetSweep offsets = new OffsetSweep();
    private final NoteEdges edges = new NoteEdges();

    /** The names of the recording and its speaker decide which folds it falls into. */
    public static Diagnosis of(Truth truth, Track estimate, String recording, Optional<String> speaker) {
        Diagnosis diagnosis = new Diagnosis();
        Interpolator contour = Interpolator.of(estimate);
        double[] cents = truth.sample(contour, 0);
        FrameError[] errors = new FrameError[cents.length];
        for (int frame = 0; frame < cents.length; frame++) {
            errors[frame] = FrameErrors.of(truth, frame, cents[frame]);
            diagnosis.fineErrors.count(cents[frame] - truth.cents(frame));
            diagnosis.ratios.count(cents[frame] - truth.cents(frame));
        }
        for (Breakdown breakdown : Breakdown.values()) {
            diagnosis.countErrors(breakdown, truth, errors);
        }
        diagnosis.edges.count(truth, errors);
        diagnosis.thresholds.count(truth, estimate, contour, recording, speaker);
        diagnosis.offsets.add(OffsetSweep.of(truth, contour));
        return diagnosis;
    }

    private void countErrors(Breakdown breakdown, Truth truth, FrameError[] errors) {
        Bins bins = bins(breakdown);
        int[] binOfFrame = breakdown.bins(truth);
        for (int frame = 0; frame < errors.length; frame++) {
            int bin = binOfFrame[frame];
            if (bin >= 0) {

                bins.add(bin, errors[frame].ordinal(), 1);
            }
        }
    }

    private Bins bins(Breakdown breakdown) {
        return breakdowns.computeIfAbsent(
                breakdown, key -> new Bins(key.binNames().size(), FrameError.values().length));
    }

    public void add(Diagnosis other) {
        other.breakdowns.forEach((breakdown, bins) -> bins(breakdown).add(bins));
        fineErrors.add(other.fineErrors);
        ratios.add(other.ratios);
        thresholds.add(other.thresholds);
        offsets.add(other.offsets);
        edges.add(other.edges);
    }

    /** The frames in each bin that have any of these errors. */
    public long[] frames(Breakdown breakdown, Predicate<FrameError> counted) {
        Bins bins = bins(breakdown);
        return IntStream.range(0, bins.size())
                .mapToLong(bin -> Stream.of(FrameError.values())
                        .filter(counted)
                        .mapToLong(error -> bins.get(bin, error.ordinal()))
                        .sum())
                .toArray();
    }

    /** The share of the frames that lies in each bin. It depends on the reference alone. */
    public double[] frameShares(Breakdown breakdown) {
        long[] frames = frames(breakdown, any -> true);
        double all = Math.max(1, LongStream.of(frames).sum());
        return LongStream.of(frames).mapToDouble(count -> count / all).toArray();
    }

    /** In each bin, the share of frames with any of these errors; NaN in a bin of under {@link #LEAST_FRAMES}. */
    public double[] shares(Breakdown breakdown, Predicate<FrameError> counted) {
        long[] all = frames(breakdown, any -> true);
        long[] wrong = frames(breakdown, counted);
        return IntStream.range(0, all.length)
                .mapToDouble(bin -> all[bin] < LEAST_FRAMES ? Double.NaN : wrong[bin] / (double) all[bin])
                .toArray();
    }

    public NoteEdges edges() {
        return edges;
    }

    /** In bins of 4 cents, to 120 cents either way. */
    public Histogram fineErrors() {
        return fineErrors;
    }

    /** In bins of a semitone, to three octaves either way. */
    public Histogram ratios() {
        return ratios;
    }

    public ThresholdSweep thresholds() {
        return thresholds;
    }

    public OffsetSweep offsets() {
        return offsets;
    }
}

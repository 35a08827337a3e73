package org.pitchbench.accuracy.internal.diagnosis;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Truth;

/** The breakdowns and sweeps of any number of recordings, in a few kilobytes. Not thread-safe. */
public final class Diagnosis implements Serializable {
    private static final long serialVersionUID = 2;
    private static final int FRAMES = 0;
    private static final int WRONG = 1;
    private static final int OCTAVES = 2;
    private static final int NEAR = 3;

    private final Map<Breakdown, Bins> breakdowns = new EnumMap<>(Breakdown.class);
    private final Histogram fineErrors = new Histogram(4, 30);
    private final Histogram ratios = new Histogram(100, 37);
    private final ThresholdSweep thresholds = new ThresholdSweep();
    private final OffsetSweep offsets = new OffsetSweep();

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
                FrameError error = errors[frame];
                bins.add(bin, FRAMES, 1);
                bins.add(bin, WRONG, error.isWrong() ? 1 : 0);
                bins.add(bin, OCTAVES, error == FrameError.OCTAVE_UP || error == FrameError.OCTAVE_DOWN ? 1 : 0);
                bins.add(bin, NEAR, error == FrameError.NEAR ? 1 : 0);
            }
        }
    }

    private Bins bins(Breakdown breakdown) {
        return breakdowns.computeIfAbsent(
                breakdown, key -> new Bins(key.binNames().size(), 4));
    }

    public void add(Diagnosis other) {
        other.breakdowns.forEach((breakdown, bins) -> bins(breakdown).add(bins));
        fineErrors.add(other.fineErrors);
        ratios.add(other.ratios);
        thresholds.add(other.thresholds);
        offsets.add(other.offsets);
    }

    /** The share of the frames that lies in each bin. It depends on the reference alone. */
    public double[] frameShares(Breakdown breakdown) {
        Bins bins = bins(breakdown);
        double all = IntStream.range(0, bins.size())
                .mapToLong(bin -> bins.get(bin, FRAMES))
                .sum();
        return IntStream.range(0, bins.size())
                .mapToDouble(bin -> bins.get(bin, FRAMES) / Math.max(1, all))
                .toArray();
    }

    /** In each bin, the share of frames that are neither a hit nor rightly unvoiced. */
    public double[] wrongShares(Breakdown breakdown) {
        return bins(breakdown).shares(WRONG, FRAMES);
    }

    public double[] octaveShares(Breakdown breakdown) {
        return bins(breakdown).shares(OCTAVES, FRAMES);
    }

    public double[] nearMissShares(Breakdown breakdown) {
        return bins(breakdown).shares(NEAR, FRAMES);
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

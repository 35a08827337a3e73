package org.pitchbench.accuracy.internal.diagnosis;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.shared.score.Interpolator;
import org.pitchbench.accuracy.shared.score.Truth;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.shared.FrameError;

/** The breakdowns and sweeps of any number of recordings, in a few kilobytes. Not thread-safe. */
public final class Diagnosis implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int FRAMES = 0;
    private static final int WRONG = 1;
    private static final int OCTAVES = 2;

    private static final int FINE_BIN_CENTS = 4;
    private static final int FINE_BINS_EACH_SIDE = 20;

    private final Map<Breakdown, Bins> breakdowns = new EnumMap<>(Breakdown.class);
    private final Bins fineErrors = new Bins(2 * FINE_BINS_EACH_SIDE + 1, 1);
    private final ThresholdSweep thresholds = new ThresholdSweep();
    private final OffsetSweep offsets = new OffsetSweep();
    private long bothVoicedFrames;

    public static Diagnosis of(Truth truth, Track estimate) {
        Diagnosis diagnosis = new Diagnosis();
        Interpolator contour = Interpolator.of(estimate);
        double[] cents = truth.sample(contour, 0);
        for (Breakdown breakdown : Breakdown.values()) {
            diagnosis.countErrors(breakdown, truth, cents);
        }
        diagnosis.countFineErrors(truth, cents);
        diagnosis.thresholds.add(ThresholdSweep.of(truth, estimate, contour));
        diagnosis.offsets.add(OffsetSweep.of(truth, contour));
        return diagnosis;
    }

    private void countErrors(Breakdown breakdown, Truth truth, double[] cents) {
        Bins bins = bins(breakdown);
        int[] binOfFrame = breakdown.bins(truth);
        for (int frame = 0; frame < cents.length; frame++) {
            if (binOfFrame[frame] >= 0) {
                FrameError error = FrameErrors.of(truth.cents(frame), cents[frame]);
                bins.add(binOfFrame[frame], FRAMES, 1);
                bins.add(binOfFrame[frame], WRONG, error == FrameError.NONE ? 0 : 1);
                bins.add(binOfFrame[frame], OCTAVES, error == FrameError.OCTAVE ? 1 : 0);
            }
        }
    }

    private void countFineErrors(Truth truth, double[] cents) {
        for (int frame = 0; frame < cents.length; frame++) {
            double bin = Math.rint((cents[frame] - truth.cents(frame)) / FINE_BIN_CENTS);
            bothVoicedFrames += Double.isNaN(bin) ? 0 : 1;
            if (Math.abs(bin) <= FINE_BINS_EACH_SIDE) {
                fineErrors.add((int) bin + FINE_BINS_EACH_SIDE, FRAMES, 1);
            }
        }
    }

    private Bins bins(Breakdown breakdown) {
        return breakdowns.computeIfAbsent(
                breakdown, key -> new Bins(key.binNames().size(), 3));
    }

    public void add(Diagnosis other) {
        other.breakdowns.forEach((breakdown, bins) -> bins(breakdown).add(bins));
        fineErrors.add(other.fineErrors);
        thresholds.add(other.thresholds);
        offsets.add(other.offsets);
        bothVoicedFrames += other.bothVoicedFrames;
    }

    /** In each bin, the share of frames that are neither a hit nor rightly unvoiced. */
    public double[] wrongShares(Breakdown breakdown) {
        return bins(breakdown).shares(WRONG, FRAMES);
    }

    public double[] octaveShares(Breakdown breakdown) {
        return bins(breakdown).shares(OCTAVES, FRAMES);
    }

    public static double[] fineErrorCents() {
        return IntStream.rangeClosed(-FINE_BINS_EACH_SIDE, FINE_BINS_EACH_SIDE)
                .mapToDouble(bin -> bin * FINE_BIN_CENTS)
                .toArray();
    }

    /** Of the frames that are voiced in both, the share nearest to each of {@link #fineErrorCents()}. */
    public double[] fineErrorShares() {
        return IntStream.range(0, fineErrors.size())
                .mapToDouble(bin -> fineErrors.get(bin, FRAMES) / (double) bothVoicedFrames)
                .toArray();
    }

    public ThresholdSweep thresholds() {
        return thresholds;
    }

    public OffsetSweep offsets() {
        return offsets;
    }
}

package org.pitchbench.scores.shared;

import static org.pitchbench.scores.shared.Interpolator.SAME_TIME_SECONDS;

import org.pitchbench.engine.Track;
import org.pitchbench.scores.shared.Counts.Count;

/**
 * Counts frames as {@code mir_eval.melody} does. A track that starts after 0 s has its first row repeated there. At a
 * reference time the estimate has the voicing of its latest row, and a pitch, guessed or not, that is interpolated
 * towards the next row's however far that is. Past its end, its last row holds until the reference's last time.
 */
final class MirEvalCounter {
    // mir_eval leaves an estimate unresampled when its times pass numpy's allclose against the reference's.
    private static final double SAME_GRID_SECONDS = 1e-8;
    private static final double SAME_GRID_SHARE = 1e-5;

    private final Truth truth;
    private final Track estimate;
    private final double[] cents;
    private final Counts.Builder counts = new Counts.Builder();

    private MirEvalCounter(Truth truth, Track estimate) {
        this.truth = truth;
        this.estimate = estimate;
        this.cents = Interpolator.column(estimate.size(), row -> Cents.of(estimate.f0Hz(row) + estimate.guessHz(row)));
    }

    static Counts count(Truth truth, Track estimate) {
        MirEvalCounter melody = new MirEvalCounter(truth, estimate);
        if (truth.frames() > 0) {
            melody.countFrames();
        }
        return melody.counts.build();
    }

    private void countFrames() {
        Track reference = truth.track();
        boolean sameGrid = sameGrid(reference);
        int rowsAhead = rowsAdded(reference) - rowsAdded(estimate);
        double endSeconds = reference.timeSeconds(reference.size() - 1);
        int next = 0;
        // Frame -1 is the first row, repeated at 0 s.
        for (int frame = truth.row(0) == 0 ? -rowsAdded(reference) : 0; frame < truth.frames(); frame++) {
            double time = frame < 0 ? 0 : truth.seconds(frame);
            double referenceCents = truth.cents(Math.max(0, frame));
            while (next < cents.length && estimate.timeSeconds(next) <= time + SAME_TIME_SECONDS) {
                next++;
            }
            if (sameGrid) {
                int row = Math.max(0, (frame < 0 ? frame : truth.row(frame)) + rowsAhead);
                add(referenceCents, cents[row], estimate.isVoiced(row));
            } else if (cents.length == 0 || (time >= endSeconds && isPastEnd(time))) {
                add(referenceCents, Cents.NONE, false);
            } else {
                add(referenceCents, centsBefore(next, time), estimate.isVoiced(Math.max(0, next - 1)));
            }
        }
    }

    private boolean isPastEnd(double time) {
        return time > estimate.timeSeconds(cents.length - 1) + SAME_TIME_SECONDS;
    }

    private double centsBefore(int next, double time) {
        if (next == 0 || next == cents.length || !Cents.isPitch(cents[next])) {
            return cents[Math.max(0, next - 1)];
        }
        double from = estimate.timeSeconds(next - 1);
        return cents[next - 1] + (cents[next] - cents[next - 1]) * (time - from) / (estimate.timeSeconds(next) - from);
    }

    private void add(double referenceCents, double estimateCents, boolean estimateVoiced) {
        boolean referenceVoiced = Cents.isPitch(referenceCents);
        double errorCents = estimateCents - referenceCents;
        counts.add(Count.MELODY_FRAMES, 1);
        counts.countIf(Count.MELODY_VOICED, referenceVoiced);
        counts.countIf(referenceVoiced ? Count.MELODY_RECALLED : Count.MELODY_FALSE_ALARMS, estimateVoiced);
        counts.countIf(Count.MELODY_PITCH_RIGHT, truth.isHit(errorCents));
        counts.countIf(Count.MELODY_CHROMA_RIGHT, truth.isHit(Cents.withinOctave(errorCents)));
        counts.countIf(Count.MELODY_RECALLED_AND_RIGHT, estimateVoiced && truth.isHit(errorCents));
    }

    private boolean sameGrid(Track reference) {
        int rows = reference.size() + rowsAdded(reference);
        if (rows != estimate.size() + rowsAdded(estimate)) {
            return false;
        }
        for (int row = 0; row < rows; row++) {
            double time = timeWithRowAdded(reference, row);
            double limit = SAME_GRID_SECONDS + SAME_GRID_SHARE * Math.abs(time);
            if (Math.abs(timeWithRowAdded(estimate, row) - time) > limit) {
                return false;
            }
        }
        return true;
    }

    private static int rowsAdded(Track track) {
        return track.size() > 0 && track.timeSeconds(0) > 0 ? 1 : 0;
    }

    private static double timeWithRowAdded(Track track, int row) {
        return row < rowsAdded(track) ? 0 : track.timeSeconds(row - rowsAdded(track));
    }
}

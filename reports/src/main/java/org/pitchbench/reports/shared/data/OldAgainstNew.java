package org.pitchbench.reports.shared.data;

import java.util.List;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Verdict;

/**
 * What changed between two commits or two runs.
 *
 * @param method a sentence or two on how the differences were judged
 * @param changes for each variant, first over everything and then on each test set
 * @param recordings those whose F1 or error changed most, either way
 */
public record OldAgainstNew(
        String oldCommit,
        String newCommit,
        String method,
        List<Change> changes,
        List<SpeedChange> speed,
        List<RecordingChange> recordings) {
    /** Nothing was compared. */
    public static final OldAgainstNew NONE = new OldAgainstNew("", "", "", List.of(), List.of(), List.of());

    /**
     * The verdict's variant is the new one, and its other the old.
     *
     * @param worse how many recordings have a lower F1; 0 in a run that did not store it, as is {@code better}
     */
    public record Change(double oldF1, double newF1, long worse, long better, Verdict verdict) {}

    /** The new time over the old, with a verdict in words. */
    public record SpeedChange(String variant, double timeRatio, Interval interval, String verdict) {}

    /** The rise is in the mean absolute error, and is NaN where that is unknown. */
    public record RecordingChange(
            String variant,
            String corpus,
            String condition,
            String recording,
            double oldF1,
            double newF1,
            double centsRise) {}

    public OldAgainstNew withSpeed(List<SpeedChange> newSpeed) {
        return new OldAgainstNew(oldCommit, newCommit, method, changes, newSpeed, recordings);
    }
}

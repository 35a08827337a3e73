package org.pitchbench.accuracy;

import org.pitchbench.SettingsException;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.LiveRow.Figure;

/**
 * How a tracker did live. A figure that was not measured is NaN, as all are for a tracker that cannot stream. A latency
 * is infinite if the output never settled on most notes. Immutable.
 */
public final class LiveScores {
    private final LiveRow row;

    LiveScores(LiveRow row) {
        this.row = row;
    }

    /** False for a tracker that is offline only. */
    public boolean streams() {
        return row.streams();
    }

    /**
     * F1 as a fraction, when each frame is judged by what had come out by its time plus the deadline.
     *
     * @throws SettingsException if the comparison did not have this deadline
     */
    public double f1(double deadlineMs) {
        if (streams() && !row.f1ByDeadlineMs().containsKey(deadlineMs)) {
            throw new SettingsException(
                    "there is no F1 under a deadline of " + deadlineMs + " ms",
                    "Choose from " + row.f1ByDeadlineMs().keySet());
        }
        return row.f1(deadlineMs);
    }

    /** The longest wait between a row's time and its coming out, less one block. */
    public double delayMs() {
        return row.get(Figure.DELAY_MS);
    }

    /** What the tracker states. */
    public double declaredDelayMs() {
        return row.get(Figure.DECLARED_DELAY_MS);
    }

    /** Whether a row waited for longer than the tracker states. */
    public boolean declaresTooLittle() {
        return row.declaresTooLittle();
    }

    /** The median time from a note's start until the output is right and stays so for 30 ms. */
    public double onsetMs() {
        return row.get(Figure.ONSET_MS);
    }

    /** The same from a change of note. */
    public double changeMs() {
        return row.get(Figure.CHANGE_MS);
    }

    /** The same from a note's end. */
    public double releaseMs() {
        return row.get(Figure.RELEASE_MS);
    }

    /** The 99.9th percentile of a block's processor time over its length. It varies by machine. */
    public double worstBlockShare() {
        return row.get(Figure.WORST_BLOCK_SHARE);
    }

    /** Whether blocks of 1, 64, 441 and 4,096 samples were all seen to give the same rows. */
    public boolean ignoresBlockSize() {
        return row.get(Figure.DIFFERS_AT_BLOCK) == 0;
    }

    @Override
    public String toString() {
        return "F1 by deadline in ms " + row.f1ByDeadlineMs() + ", " + row.figures();
    }
}

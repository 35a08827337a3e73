package org.pitchbench.reports.shared.data;

import java.util.Map;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.Cell;

/**
 * A variant's scores over many recordings.
 *
 * @param cpuMsPerSecond processor time for each second of audio; NaN if unknown, as for finished tracks
 * @param intervals the 95% interval of each pooled score, by its key
 */
public record ScoreRow(
        String variant,
        String corpus,
        String condition,
        int recordings,
        Scores pooled,
        Scores perFileMean,
        double cpuMsPerSecond,
        Map<String, Interval> intervals) {
    /** The key of the processor time's interval. */
    public static final String CPU = "cpu_ms_per_second";

    public Cell cell() {
        return new Cell(variant, corpus, condition);
    }

    /** {@link Interval#NONE} where a score has none. */
    public Interval interval(String score) {
        return intervals.getOrDefault(score, Interval.NONE);
    }

    public Interval f1Interval() {
        return interval(Score.F1.key());
    }

    /** Whether it failed on every recording of some test set, and so has no score. */
    public boolean unscored() {
        return pooled.byName().containsKey(Scores.FRAMES) && Double.isNaN(pooled.frames());
    }
}

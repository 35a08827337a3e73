package org.pitchbench.reports.shared.data;

import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;

/**
 * A variant's scores over many recordings.
 *
 * @param f1Interval the 95% interval of the pooled F1
 * @param cpuMsPerSecond processor time for each second of audio; NaN if unknown, as for finished tracks
 */
public record ScoreRow(
        String variant,
        String corpus,
        String condition,
        int recordings,
        Scores pooled,
        Scores perFileMean,
        Interval f1Interval,
        double cpuMsPerSecond) {
    /** The corpus or condition of a row that spans them all. */
    public static final String ALL = Verdict.ALL;
}

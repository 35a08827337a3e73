package org.pitchbench.reports.shared.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;

/**
 * A variant's scores over many recordings.
 *
 * @param f1Interval the 95% interval of the pooled F1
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
        Interval f1Interval,
        double cpuMsPerSecond,
        @Since(2) Map<String, Interval> intervals) {
    /** The corpus or condition of a row that spans them all. */
    public static final String ALL = Verdict.ALL;

    /** The key of the processor time's interval. */
    public static final String CPU = "cpu_ms_per_second";

    public ScoreRow {
        intervals = Collections.unmodifiableMap(new LinkedHashMap<>(intervals));
    }

    public ScoreRow(
            String variant,
            String corpus,
            String condition,
            int recordings,
            Scores pooled,
            Scores perFileMean,
            Interval f1Interval,
            double cpuMsPerSecond) {
        this(variant, corpus, condition, recordings, pooled, perFileMean, f1Interval, cpuMsPerSecond, Map.of());
    }

    /** {@link Interval#NONE} where a score has none. */
    public Interval interval(String score) {
        return intervals.getOrDefault(score, score.equals(Score.F1.key()) ? f1Interval : Interval.NONE);
    }
}

package org.pitchbench.scores.shared;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pitchbench.scores.Score;

/**
 * What one variant got right on one recording. A run stores these, and every ranking, diff and gate follows from them.
 *
 * @param speaker empty if unknown
 * @param reference a digest of the reference; empty in a run that stored none
 * @param failed whether the variant gave no track, and so was counted as unvoiced throughout
 */
public record RecordingCounts(
        String variant,
        String corpus,
        String condition,
        String recording,
        String speaker,
        String reference,
        boolean failed,
        Counts counts)
        implements Serializable {
    /** In the order of their first appearance. */
    public static Map<Cell, List<RecordingCounts>> byCell(List<RecordingCounts> all) {
        return all.stream()
                .collect(Collectors.groupingBy(RecordingCounts::cell, LinkedHashMap::new, Collectors.toList()));
    }

    public static Counts pooled(List<RecordingCounts> some) {
        return Counts.sum(some.stream().map(RecordingCounts::counts).toList());
    }

    /** Whether a variant gave no track for any of these, so that nothing of it was measured there. */
    public static boolean allFailed(List<RecordingCounts> some) {
        return !some.isEmpty() && some.stream().allMatch(RecordingCounts::failed);
    }

    public Cell cell() {
        return new Cell(variant, corpus, condition);
    }

    public double f1() {
        return counts.score(Score.F1);
    }

    public RecordingCounts withCounts(Counts others) {
        return new RecordingCounts(variant, corpus, condition, recording, speaker, reference, failed, others);
    }
}

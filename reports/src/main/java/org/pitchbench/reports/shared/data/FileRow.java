package org.pitchbench.reports.shared.data;

import org.pitchbench.scores.Scores;

/**
 * A variant's scores on one recording.
 *
 * @param speaker empty if unknown
 * @param voicedFrames those of the reference plus those of the estimate, which is the recording's weight in a pooled F1
 * @param failed whether the variant gave no track, and so was scored as unvoiced throughout
 */
public record FileRow(
        String variant,
        String corpus,
        String condition,
        String recording,
        Scores scores,
        @Since(2) String speaker,
        @Since(2) double voicedFrames,
        @Since(2) boolean failed) {
    public FileRow(String variant, String corpus, String condition, String recording, Scores scores) {
        this(variant, corpus, condition, recording, scores, "", Double.NaN, false);
    }
}

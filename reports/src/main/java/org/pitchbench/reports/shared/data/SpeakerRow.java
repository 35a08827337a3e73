package org.pitchbench.reports.shared.data;

import org.pitchbench.scores.Scores;

/** A variant's scores on one speaker's recordings, pooled over frames. */
public record SpeakerRow(
        String variant, String corpus, String condition, String speaker, int recordings, Scores scores) {}

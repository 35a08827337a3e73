package org.pitchbench.reports.shared.data;

import org.pitchbench.scores.Scores;

/** A variant's scores on one recording. */
public record FileRow(String variant, String corpus, String condition, String recording, Scores scores) {}

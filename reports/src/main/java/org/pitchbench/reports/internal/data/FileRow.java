package org.pitchbench.reports.internal.data;

/** A variant's scores on one recording. */
public record FileRow(String variant, String corpus, String condition, String recording, Scores scores) {}

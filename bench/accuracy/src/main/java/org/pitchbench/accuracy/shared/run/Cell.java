package org.pitchbench.accuracy.shared.run;

import java.io.Serializable;

/** A variant on a corpus under a condition: one row of {@code accuracy.csv}. */
public record Cell(String variant, String corpus, String condition) implements Serializable {}

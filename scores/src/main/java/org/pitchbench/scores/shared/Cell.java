package org.pitchbench.scores.shared;

import java.io.Serializable;

/** A variant on a corpus under a condition: one row of {@code accuracy.csv}. */
public record Cell(String variant, String corpus, String condition) implements Serializable {
    /** Another variant on the same test set. */
    public Cell of(String other) {
        return new Cell(other, corpus, condition);
    }

    /** Such as {@code speech (clean)}. */
    public String testSet() {
        return corpus + " (" + condition + ")";
    }
}

package org.pitchbench.scores.shared;

import java.io.Serializable;

/** A variant on a corpus under a condition: one row of {@code accuracy.csv}. */
public record Cell(String variant, String corpus, String condition) implements Serializable {
    /** Another variant on the same test set. */
    public Cell of(String other) {
        return new Cell(other, corpus, condition);
    }

    /** As a file spells it, with names of which none can open as a formula. */
    public Cell inert() {
        return new Cell(ScoreText.inert(variant), ScoreText.inert(corpus), ScoreText.inert(condition));
    }

    /** Such as {@code speech (clean)}. */
    public String testSet() {
        return corpus + " (" + condition + ")";
    }
}

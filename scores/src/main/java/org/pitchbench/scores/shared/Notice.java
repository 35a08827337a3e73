package org.pitchbench.scores.shared;

import java.io.Serializable;

/** Something that a reader of the results must know, about a variant, a corpus or a recording. */
public record Notice(Kind kind, String subject, String message) implements Serializable {
    /** A failure counted against a variant; a warning did not. */
    public enum Kind {
        FAILURE,
        WARNING
    }

    public static Notice warning(String subject, String message) {
        return new Notice(Kind.WARNING, subject, message);
    }

    public static Notice failure(String subject, String message) {
        return new Notice(Kind.FAILURE, subject, message);
    }

    public boolean countsAgainst() {
        return kind == Kind.FAILURE;
    }
}

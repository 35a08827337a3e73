package org.pitchbench.reports.shared.data;

/** Something that a reader of the results must know, about a variant, a corpus or a recording. */
public record Notice(Kind kind, String subject, String message) {
    /** A failure counted against a variant; a warning did not. */
    public enum Kind {
        FAILURE,
        WARNING
    }
}

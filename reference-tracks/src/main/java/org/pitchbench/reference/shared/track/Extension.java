package org.pitchbench.reference.shared.track;

import java.nio.file.Path;
import java.util.Locale;

/** A file name's ending, with its dot, and how surely it marks a track. */
record Extension(String text, Kind kind) {
    /** In the order in which a corpus prefers them for a reference. */
    enum Kind {
        /** Holds F0 and nothing else. */
        F0,
        ANNOTATION,
        TABLE,
        TEXT,
        /** So seldom a reference that it needs {@code .f0} before it to be taken for one. */
        OTHER,
        /** Written, and never read. */
        UNREAD;

        Extension of(String text) {
            return new Extension(text, this);
        }
    }

    String lowerCase() {
        return text.toLowerCase(Locale.ROOT);
    }

    boolean ends(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(lowerCase());
    }
}

package org.pitchbench;

import org.jspecify.annotations.Nullable;

/** A file or stream cannot be read or written. The message names the source, the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message reads {@code source: cause. remedy.}, so neither part needs a full stop. */
    public InputException(Object source, String cause, String remedy) {
        this(source, cause, remedy, null);
    }

    /** The same, keeping the failure that led to it. */
    public InputException(Object source, String cause, String remedy, @Nullable Throwable origin) {
        super(source + ": " + cause + ". " + remedy + ".", origin);
    }
}

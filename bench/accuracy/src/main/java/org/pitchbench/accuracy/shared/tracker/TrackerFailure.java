package org.pitchbench.accuracy.shared.tracker;

import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.shared.io.Inputs;

/** A tracker gave no track for a recording. That counts against the tracker, and the run goes on. */
public final class TrackerFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param what such as {@code exited with status 1} */
    public TrackerFailure(String what) {
        this(what, null);
    }

    public TrackerFailure(String what, @Nullable Throwable cause) {
        super(Inputs.printable(what), cause);
    }
}

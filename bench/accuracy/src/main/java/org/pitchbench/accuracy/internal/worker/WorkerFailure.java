package org.pitchbench.accuracy.internal.worker;

/** A worker did not load, or gave no track, through a fault of its own. */
public final class WorkerFailure extends Exception {
    private static final long serialVersionUID = 1;

    /** @param what such as {@code exited with status 1} */
    WorkerFailure(String what) {
        super(what);
    }
}

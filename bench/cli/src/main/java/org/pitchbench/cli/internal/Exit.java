package org.pitchbench.cli.internal;

/** The command's exit statuses. */
final class Exit {
    static final int SUCCESS = 0;
    static final int GATE_FAILED = 1;
    static final int WRONG_CALL = 2;
    static final int BAD_INPUT = 3;

    /** A fault in pitchbench itself, kept apart so that a script never takes it for a gate's verdict. */
    static final int FAULT = 70;

    private Exit() {}
}

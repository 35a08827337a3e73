package org.pitchbench.scores.shared;

/** What went wrong in one frame, as the scorer judged it. */
public enum FrameError {
    /** A hit, rightly unvoiced, or not scored. */
    NONE,
    /** 50 cents or more off, but not gross. */
    NEAR,
    OCTAVE,
    /** Gross, but not an octave. */
    GROSS,
    /** Voiced in the reference only. */
    MISSED,
    /** Voiced in the estimate only. */
    FALSE_ALARM
}

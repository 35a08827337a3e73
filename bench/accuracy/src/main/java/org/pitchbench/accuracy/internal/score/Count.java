package org.pitchbench.accuracy.internal.score;

/** What is counted over the scored rows of a reference. */
public enum Count {
    FRAMES,
    REFERENCE_VOICED,
    ESTIMATE_VOICED,
    BOTH_VOICED,
    HITS,
    GROSS,
    OCTAVE_UP,
    OCTAVE_DOWN,
    /** The sum of the errors of frames that are voiced in both and have no gross error. */
    FINE_CENTS,
    FINE_ABSOLUTE_CENTS,
    FINE_SQUARED_CENTS,

    // mir_eval resamples the estimate in its own way, so its scores have their own counts.
    MELODY_FRAMES,
    MELODY_VOICED,
    MELODY_RECALLED,
    MELODY_FALSE_ALARMS,
    MELODY_PITCH_RIGHT,
    MELODY_CHROMA_RIGHT,
    MELODY_RECALLED_AND_RIGHT
}

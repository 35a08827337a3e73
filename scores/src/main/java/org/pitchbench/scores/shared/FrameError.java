package org.pitchbench.scores.shared;

import java.util.List;

/** What went wrong in one frame, as the scorer judged it. */
public enum FrameError {
    /** A hit, or rightly unvoiced. */
    NONE("", ""),
    /** The reference gives the frame a weight of 0. */
    UNSCORED("not scored", ""),
    MISSED("missed voicing", "The reference is voiced, and the estimate is not."),
    FALSE_ALARM("false voicing", "The estimate is voiced, and the reference is not."),
    OCTAVE_UP("octave up", "The estimate is one or more octaves too high."),
    OCTAVE_DOWN("octave down", "The estimate is one or more octaves too low, on a subharmonic."),
    MULTIPLE("other multiples", "The estimate is 3/2, 3, 5, 6 or 7 times too high or too low."),
    NEAR("near misses", "The estimate is too far off for a hit, but within 20% of the reference."),
    GROSS("other gross errors", "The estimate is more than 20% off, and at no simple multiple of the reference."),
    /** Only in stored runs of version 1, which did not tell up from down. */
    OCTAVE("octave errors", "");

    /** The errors among which the lost F1 is shared out. Each wrong frame has exactly one of them. */
    public static final List<FrameError> PARTS =
            List.of(MISSED, FALSE_ALARM, OCTAVE_UP, OCTAVE_DOWN, MULTIPLE, NEAR, GROSS);

    private final String label;
    private final String meaning;

    FrameError(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    /** The name of such errors in words. */
    public String label() {
        return label;
    }

    /** A sentence that defines one of the {@link #PARTS}. */
    public String meaning() {
        return meaning;
    }

    public boolean isWrong() {
        return this != NONE && this != UNSCORED;
    }
}

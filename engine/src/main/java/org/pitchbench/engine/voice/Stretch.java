package org.pitchbench.engine.voice;

/** A part of a recording, such as a syllable, from its start up to its end. Its label may be empty. */
public record Stretch(String label, double startSeconds, double endSeconds) {
    /** @throws IllegalArgumentException if a time is not finite, or it ends before it starts */
    public Stretch {
        if (!(Double.isFinite(endSeconds - startSeconds) && endSeconds >= startSeconds)) {
            throw new IllegalArgumentException(
                    "a stretch cannot last from " + startSeconds + " to " + endSeconds + " s");
        }
    }
}

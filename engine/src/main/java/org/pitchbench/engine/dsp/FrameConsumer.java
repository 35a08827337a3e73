package org.pitchbench.engine.dsp;

/**
 * Turns what was measured in each frame into rows. It sees the frames in order, on the thread that pushes.
 *
 * @param <R> the holder of one frame's measures, which is reused after the call
 */
@FunctionalInterface
public interface FrameConsumer<R> {
    /** Takes the next frame's measures. */
    void next(R result);

    /** Gives the rows that were held back. */
    default void finish() {}

    /** How many later frames a row may wait for, at most. */
    default int delayFrames() {
        return 0;
    }
}

package org.pitchbench.engine.dsp;

import java.util.List;

/**
 * Measures one frame. It may keep scratch space, but nothing that one frame leaves there may affect another: frames
 * are shared out among several analysers when there are several threads.
 *
 * @param <R> a reusable holder for what it finds
 */
public interface FrameAnalyser<R> {
    /** Makes an empty holder. A few are made for each signal, and they are used again and again. */
    R newResult();

    /** Overwrites {@code result} with what this frame holds. */
    void analyse(Frame frame, R result);

    /**
     * Does the same for a run of frames, each into the result at its index. Override it to measure several frames at
     * once. A run can have any length, and a frame's result must not depend on the others in it.
     */
    default void analyseAll(List<Frame> frames, List<R> results) {
        for (int i = 0; i < frames.size(); i++) {
            analyse(frames.get(i), results.get(i));
        }
    }
}

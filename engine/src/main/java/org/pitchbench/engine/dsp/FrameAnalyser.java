package org.pitchbench.engine.dsp;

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
}

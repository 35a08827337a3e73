package org.pitchbench.engine.dsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A run of samples with the frames that lie in it: the unit of work that one thread takes. */
final class Chunk<R> {
    final float[] samples;

    private final Frame frame;
    private final List<R> results = new ArrayList<>();
    private int[] centres = new int[16];
    private double[] peaks = new double[16];
    private long firstFrame;
    private int frameCount;

    Chunk(int capacity) {
        this.samples = new float[capacity];
        this.frame = new Frame(samples);
    }

    void addFrame(long index, int centre, double peak) {
        if (frameCount == 0) {
            firstFrame = index;
        }
        if (frameCount == centres.length) {
            centres = Arrays.copyOf(centres, 2 * frameCount);
            peaks = Arrays.copyOf(peaks, 2 * frameCount);
        }
        centres[frameCount] = centre;
        peaks[frameCount++] = peak;
    }

    void analyse(FrameAnalyser<R> analyser) {
        for (int i = 0; i < frameCount; i++) {
            if (i == results.size()) {
                results.add(analyser.newResult());
            }
            analyser.analyse(frame.moveTo(firstFrame + i, centres[i], peaks[i]), results.get(i));
        }
    }

    /** Hands over what {@link #analyse} found, and forgets those frames. */
    void deliver(FrameConsumer<R> consumer) {
        for (int i = 0; i < frameCount; i++) {
            consumer.next(results.get(i));
        }
        frameCount = 0;
    }
}

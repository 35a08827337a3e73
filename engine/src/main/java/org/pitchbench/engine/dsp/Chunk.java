package org.pitchbench.engine.dsp;

import java.util.ArrayList;
import java.util.List;

/** A run of samples with the frames that lie in it: the unit of work that one thread takes. */
final class Chunk<R> {
    final float[] samples;

    private final List<Frame> frames = new ArrayList<>();
    private final List<R> results = new ArrayList<>();
    private final List<Frame> spareFrames = new ArrayList<>();
    private final List<R> spareResults = new ArrayList<>();

    Chunk(int capacity) {
        this.samples = new float[capacity];
    }

    void addFrame(long index, int centre, double peak) {
        if (frames.size() == spareFrames.size()) {
            spareFrames.add(new Frame(samples));
        }
        frames.add(spareFrames.get(frames.size()).moveTo(index, centre, peak));
    }

    void analyse(FrameAnalyser<R> analyser) {
        for (int i = 0; i < frames.size(); i++) {
            if (i == spareResults.size()) {
                spareResults.add(analyser.newResult());
            }
            results.add(spareResults.get(i));
        }
        analyser.analyseAll(frames, results);
    }

    /** Hands over what {@link #analyse} found, and forgets those frames. */
    void deliver(FrameConsumer<R> consumer) {
        for (int i = 0; i < results.size(); i++) {
            consumer.next(results.get(i));
        }
        frames.clear();
        results.clear();
    }
}

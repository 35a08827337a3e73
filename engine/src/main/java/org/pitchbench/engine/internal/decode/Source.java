package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.util.List;

/** The channels of one encoded recording. Each {@link #decode} starts afresh, so threads may share a source. */
interface Source {
    /** Takes consecutive blocks, one array a channel, with full scale at 1. The arrays are reused. */
    @FunctionalInterface
    interface Frames {
        void push(float[][] channels, int count);
    }

    int sampleRateHz();

    int channelCount();

    long frameCount();

    List<String> warnings();

    void decode(Frames frames) throws IOException;
}

package org.pitchbench.engine.spi;

import java.util.Optional;

/** All that a method is told about one signal. The engine implements it; methods only read it. */
public interface Setup {
    /** The rate of the samples that will be pushed. */
    int sampleRateHz();

    /** The lowest F0 wanted. */
    double minHz();

    /** The highest F0 wanted, which is under half the sample rate. */
    double maxHz();

    /** Frame {@code k} describes the signal at {@code k} times this. */
    double hopSeconds();

    /** How many threads the analysis may use. Its rows must not depend on it. */
    int threads();

    /** Whether the samples come from a stream, whose rows are awaited, rather than from a recording. */
    boolean isLive();

    /** The values of the method's parameters. */
    Arguments arguments();

    /** The whole signal, if it is a recording and the method declares {@link Method#statistics()}. */
    Optional<Recording> recording();

    /** Who is watching the stages. */
    Probe probe();

    /** How many frames a signal of this length has: those from time 0 through its last sample. */
    default long frameCount(long sampleCount) {
        // The small term keeps a frame that falls on the last sample from being lost to rounding.
        return sampleCount == 0 ? 0 : (long) ((sampleCount - 1) / (hopSeconds() * sampleRateHz()) + 1e-7) + 1;
    }
}

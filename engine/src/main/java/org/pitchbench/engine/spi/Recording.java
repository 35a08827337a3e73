package org.pitchbench.engine.spi;

/** The whole of a signal, for a method that takes a first pass over it. */
public interface Recording {
    /** Takes consecutive blocks of samples. The array is reused. */
    @FunctionalInterface
    interface Blocks {
        /** Takes {@code count} samples from {@code offset}. */
        void push(float[] samples, int offset, int count);
    }

    /** The largest distance of a sample from the signal's mean. */
    double peak();

    /** Gives every sample, from the first, in blocks. */
    void replay(Blocks blocks);
}

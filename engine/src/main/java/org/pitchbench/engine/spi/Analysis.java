package org.pitchbench.engine.spi;

/** A method at work on one signal. Its rows must not depend on the sizes of the blocks. One thread calls it. */
public interface Analysis {
    /** Takes the next samples, which are finite, and gives each row that they make final. */
    void push(float[] samples, int offset, int count);

    /** Ends the signal, and gives the remaining rows, up to {@link Setup#frameCount} in all. */
    void finish();

    /** How much audio past a frame's time its row may wait for, at most. */
    double delaySeconds();
}

package org.pitchbench.engine.spi;

/** Takes a method's result for frames 0, 1, 2 and so on, on the thread that pushes the samples. */
public interface Rows {
    /** Sets one of {@link Method#columns()} for the next row. A column left unset is 0. */
    default void set(int column, double value) {}

    /**
     * Adds the next frame's row. An F0 outside the requested range is stored as unvoiced.
     *
     * @param f0Hz the estimate, or an unvoiced frame's best guess, or 0 for none
     * @param confidence 0 to 1
     */
    void add(double f0Hz, boolean voiced, double confidence);
}

package org.pitchbench.engine.internal.kernel;

/** A fixed matrix that multiplies several vectors at a time, since reading it costs more than the arithmetic. */
public interface Matrix {
    /** How long an output must be, which may be more than the number of columns. */
    int outputLength();

    /** {@code out[v][j] = Σ in[v][i] · matrix[i][j]} over all rows, for the first {@code count} vectors. */
    void multiply(float[][] in, int count, float[][] out);
}

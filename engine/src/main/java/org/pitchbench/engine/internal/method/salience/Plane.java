package org.pitchbench.engine.internal.method.salience;

/** A row of values for each cell, or each candidate, of the latest steps. Steps are counted from 0. */
final class Plane {
    /** The length of a row. A layer with fewer channels leaves the rest 0. */
    static final int WIDTH = 32;

    /** What a missing neighbour reads as. Never written. */
    static final float[] ZEROS = new float[WIDTH];

    private final float[][][] ring;

    /** How many steps have been written. */
    long end;

    Plane(int keptSteps, int rowsPerStep) {
        ring = new float[keptSteps][rowsPerStep][WIDTH];
    }

    float[][] at(long step) {
        return ring[(int) (step % ring.length)];
    }
}

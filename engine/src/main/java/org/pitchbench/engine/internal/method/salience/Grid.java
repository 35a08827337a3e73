package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;

/** The cells of a network's latest steps, and what else its layers share. */
final class Grid {
    /** More than the widest vector's steps, with all that a convolution reads before them. */
    private static final int KEPT_STEPS = 32;

    final Batch batch = new Batch();
    final int channels;

    private final int stepsAtOnce;
    private final int mostCells;
    private final Cells[] ring = new Cells[KEPT_STEPS];
    private final Cells none;

    Grid(PitchAxis axis, int channels, int stepsAtOnce, int mostCells) {
        this.channels = channels;
        this.stepsAtOnce = stepsAtOnce;
        this.mostCells = mostCells;
        Arrays.setAll(ring, i -> new Cells(axis));
        none = new Cells(axis);
        none.clear();
    }

    Cells cells(long step) {
        return step < 0 ? none : ring[(int) step & (KEPT_STEPS - 1)];
    }

    /** A plane for the steps that are taken at once, and for this many before them. */
    Plane plane(int earlierSteps) {
        return new Plane(stepsAtOnce + earlierSteps, mostCells);
    }

    /** A plane with one row for each of those steps. */
    Plane stepPlane() {
        return new Plane(stepsAtOnce, 1);
    }

    /** Sets {@code out} to each channel's maximum over a step's cells, and returns it. */
    float[] peaks(Plane plane, long step, float[] out) {
        batch.peaks(plane.at(step), cells(step).count, out);
        return out;
    }
}

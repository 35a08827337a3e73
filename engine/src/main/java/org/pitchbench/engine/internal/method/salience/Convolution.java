package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.engine.internal.kernel.Dense;

/** One convolution of the network, with the latest steps of its input. */
final class Convolution {
    /**
     * Which neighbours a convolution reads.
     *
     * @param semitones the distance along pitch to each side, or 0
     * @param steps the distance in time between the three steps that it reads, or 0
     * @param waitSteps 1 if its output belongs to the middle one of those, and 0 if to the newest
     */
    record Shape(int semitones, int steps, int waitSteps) {
        static final Shape POINT = new Shape(0, 0, 0);
        static final Shape AROUND = new Shape(0, 1, 1);

        static Shape pitch(int semitones) {
            return new Shape(semitones, 0, 0);
        }

        static Shape past(int steps) {
            return new Shape(0, steps, 0);
        }
    }

    private static final int TAPS = 3;

    final Plane input;

    private final Grid grid;
    private final Shape shape;
    private final boolean isPoint;
    private final Dense layer;

    Convolution(SalienceModel model, String name, Grid grid, Shape shape, boolean isRectified) {
        this.grid = grid;
        this.shape = shape;
        this.isPoint = shape.semitones() + shape.steps() == 0;
        this.layer = model.dense(name, grid.channels, grid.channels, isPoint ? 1 : TAPS, isRectified);
        this.input = grid.plane(2 * shape.steps() + 1);
    }

    /** How many steps it has the input for. */
    long ready() {
        return input.end - shape.waitSteps();
    }

    /** Has a step's cells computed by the next flush, each added to the base of the same index, or to the only one. */
    void add(long step, float[][] bases, float[][] out) {
        Cells cells = grid.cells(step);
        if (isPoint) {
            float[][] rows = input.at(step);
            for (int cell = 0; cell < cells.count; cell++) {
                grid.batch.add(layer, rows[cell], bases[Math.min(cell, bases.length - 1)], out[cell]);
            }
            return;
        }
        long newest = step + shape.waitSteps();
        long middle = newest - shape.steps();
        long oldest = middle - shape.steps();
        Cells newestCells = grid.cells(newest);
        Cells middleCells = grid.cells(middle);
        Cells oldestCells = grid.cells(oldest);
        float[][] newestRows = input.at(newest);
        float[][] middleRows = input.at(Math.max(0, middle));
        float[][] oldestRows = input.at(Math.max(0, oldest));
        for (int cell = 0; cell < cells.count; cell++) {
            int position = cells.positions[cell];
            float[] taps = grid.batch.spare();
            copy(oldestRows, oldestCells.at(position - shape.semitones()), taps, 0);
            copy(middleRows, middleCells.at(position), taps, 1);
            copy(newestRows, newestCells.at(position + shape.semitones()), taps, 2);
            grid.batch.add(layer, taps, bases[Math.min(cell, bases.length - 1)], out[cell]);
        }
    }

    private void copy(float[][] rows, int cell, float[] taps, int tap) {
        System.arraycopy(cell == Cells.NONE ? Plane.ZEROS : rows[cell], 0, taps, tap * grid.channels, Plane.WIDTH);
    }

    void flush() {
        grid.batch.flush(layer);
    }
}

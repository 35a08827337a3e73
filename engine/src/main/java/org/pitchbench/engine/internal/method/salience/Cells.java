package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;

/** The positions of one step that the network computes, from the lowest up. A reusable holder. */
final class Cells {
    static final int NONE = -1;

    /** The reach of the widest convolution, which is an octave. */
    static final int REACH = 12;

    final int[] positions;
    int count;

    private final int[] byPosition;

    /** Starts with every position. */
    Cells(PitchAxis axis) {
        positions = new int[axis.count()];
        byPosition = new int[axis.count() + 2 * REACH];
        Arrays.fill(byPosition, NONE);
        while (count < positions.length) {
            add(count);
        }
    }

    void clear() {
        while (count > 0) {
            byPosition[positions[--count] + REACH] = NONE;
        }
    }

    void add(int position) {
        byPosition[position + REACH] = count;
        positions[count++] = position;
    }

    /** The cell at a position, which may lie past the axis, or {@link #NONE}. */
    int at(int position) {
        return byPosition[position + REACH];
    }
}

package org.pitchbench.engine.internal.method.salience;

/** Gives the plane of an earlier step, with zeros before the first. Several lanes must outnumber the steps. */
final class Delay {
    private final int lanes;
    private final int steps;

    /** The latest planes, or with several lanes, their last steps. */
    private final float[][] kept;

    private int newest;

    Delay(Planes planes, int steps) {
        int places = Planes.CHANNELS * planes.layout.stride() / planes.lanes;
        this.lanes = planes.lanes;
        this.steps = steps;
        this.kept = lanes == 1 ? new float[steps + 1][places] : new float[2][steps * places];
    }

    /** Takes the plane at one index of an array, and writes the delayed one at another, or the same. */
    void apply(float[] values, int from, int to) {
        float[] now = kept[newest];
        newest = (newest + 1) % kept.length;
        float[] then = kept[newest];
        if (lanes == 1) {
            System.arraycopy(values, from, now, 0, now.length);
            System.arraycopy(then, 0, values, to, then.length);
            return;
        }
        int places = now.length / steps;
        System.arraycopy(values, from, values, to + steps, places * lanes - steps);
        // The shift has moved each position's last lanes into the first lanes of the next. The last position is a gap.
        for (int lane = 0; lane < steps; lane++) {
            int first = lane * places;
            values[to + lane] = then[first];
            for (int i = 1; i < places; i++) {
                now[first + i - 1] = values[to + lane + i * lanes];
                values[to + lane + i * lanes] = then[first + i];
            }
        }
    }
}

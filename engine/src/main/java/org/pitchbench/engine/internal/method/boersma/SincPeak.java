package org.pitchbench.engine.internal.method.boersma;

import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/** Finds a maximum between samples on the curve's windowed-sinc interpolation. An instance holds the last one found. */
final class SincPeak {
    /** The sinc is tabled at this many places between samples, close enough for a parabola to do the rest. */
    private static final int PHASES = 16;

    private final Kernel kernel = Kernels.create();
    private final int depth;
    private final float[] weights;
    private double position;
    private double height;

    /** Interpolates from {@code depth} samples on each side. */
    SincPeak(int depth) {
        this.depth = depth;
        this.weights = new float[PHASES * 2 * depth];
        double[] row = new double[2 * depth];
        for (int phase = 0; phase < PHASES; phase++) {
            double sum = 0;
            for (int tap = 0; tap < row.length; tap++) {
                double angle = Math.PI * (tap - (depth - 1) - phase / (double) PHASES);
                row[tap] = angle == 0 ? 1 : StrictMath.sin(angle) / angle * (0.5 + 0.5 * StrictMath.cos(angle / depth));
                sum += row[tap];
            }
            for (int tap = 0; tap < row.length; tap++) {
                weights[phase * row.length + tap] = (float) (row[tap] / sum);
            }
        }
    }

    /** Refines the local maximum at {@code at}. The curve must reach {@code depth + 1} samples past it each way. */
    void refine(float[] curve, int at) {
        int step = (int)
                Math.round(PHASES * (at + PeakInterpolator.parabolicOffset(curve[at - 1], curve[at], curve[at + 1])));
        double before = value(curve, step - 1);
        double here = value(curve, step);
        double after = value(curve, step + 1);
        while (after > here && step + 1 < PHASES * (at + 1)) {
            before = here;
            here = after;
            after = value(curve, ++step + 1);
        }
        while (before > here && step - 1 > PHASES * (at - 1)) {
            after = here;
            here = before;
            before = value(curve, --step - 1);
        }
        position = (step + PeakInterpolator.parabolicOffset(before, here, after)) / PHASES;
        height = PeakInterpolator.parabolicValue(before, here, after);
    }

    double position() {
        return position;
    }

    double height() {
        return height;
    }

    private double value(float[] curve, int step) {
        return kernel.dot(curve, step / PHASES - (depth - 1), weights, step % PHASES * 2 * depth, 2 * depth);
    }
}

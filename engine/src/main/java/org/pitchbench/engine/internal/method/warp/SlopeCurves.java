package org.pitchbench.engine.internal.method.warp;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.Lanes;

/** The periodicity function at each slope, for a batch of frames that lie side by side in the lanes of a vector. */
final class SlopeCurves {
    private final Lanes lanes = Kernels.create().lanes();
    private final int width = lanes.width();
    private final SlopeGrid grid;
    private final float[] gains;
    private final float[] rows;
    private final float[] warped;
    private final float[] correlation;
    private final float[] energies;
    private final float[][] curves;
    private final float[] least;

    /**
     * What is done for each slope. One call site serves all, so the JIT compiles them apart. Inlined into one method,
     * their vector loops exceed the budget of JDK 17, which then boxes the last ones.
     */
    private final IntConsumer[] steps;

    private int[] tried = {};
    private int slope;
    private double period;
    private double depth;

    /** A dip's cost is its depth times a gain, which grows by {@code slopeCost} for each oct/s. */
    SlopeCurves(SlopeGrid grid, double slopeCost) {
        this.grid = grid;
        this.gains = new float[grid.warps().size()];
        for (int i = 0; i < gains.length; i++) {
            gains[i] = (float) (1 + slopeCost * Math.abs(grid.warps().get(i).octavesPerSecond()));
        }
        this.rows = new float[(grid.length() + 1) * width];
        this.warped = new float[grid.length() * width];
        this.correlation = new float[grid.lags() * width];
        this.energies = new float[correlation.length];
        this.curves = new float[gains.length][correlation.length];
        this.least = new float[correlation.length];
        this.steps = new IntConsumer[] {
            index -> grid.warps().get(index).apply(lanes, rows, grid.terms() * Lanes.STRIDE + grid.lags(), warped),
            index -> lanes.correlate(warped, 0, grid.terms(), grid.lags(), correlation),
            index -> lanes.energies(warped, 0, grid.terms(), grid.lags(), energies),
            index -> lanes.periodicity(correlation, energies, grid.lags(), curves[index]),
            index -> lanes.keepLeast(curves[index], gains[index], grid.lags(), least)
        };
    }

    /** How many frames a batch holds. */
    int width() {
        return width;
    }

    void put(Frame frame, int lane) {
        lanes.put(frame.samples(), grid.start(frame), grid.length() + 1, rows, lane);
    }

    /** Measures the batch with the warps at these indices. */
    void measure(int[] slopes) {
        tried = slopes;
        Arrays.fill(least, Float.MAX_VALUE);
        for (int index : slopes) {
            for (IntConsumer step : steps) {
                step.accept(index);
            }
        }
    }

    /** One frame's least cost at each lag, over all slopes. */
    void envelope(int lane, float[] out) {
        lanes.take(least, lane, grid.lags(), out);
    }

    /** Finds the slope with the cheapest dip within a sample of a lag, and gives that cost. */
    double findDip(int lane, int lag) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int index : tried) {
            float[] curve = curves[index];
            int at = lag * width + lane;
            int move = curve[at + width] < curve[at] ? 1 : curve[at - width] < curve[at] ? -1 : 0;
            at += move * width;
            float before = curve[at - width];
            float after = curve[at + width];
            boolean isDip = curve[at] <= before && curve[at] <= after;
            double offset = isDip ? PeakInterpolator.parabolicOffset(before, curve[at], after) : 0;
            double value = isDip && lag + move >= 2 ? Math.max(0, quartic(curve, at, offset)) : curve[at];
            if (value * gains[index] < cheapest) {
                cheapest = value * gains[index];
                slope = index;
                depth = value;
                period = lag + move + offset;
            }
        }
        return cheapest;
    }

    /** The curve between samples, from five of them. A parabola's error would outweigh what a step of slope changes. */
    private double quartic(float[] curve, int at, double offset) {
        double nearGap = curve[at + width] - curve[at - width];
        double farGap = curve[at + 2 * width] - curve[at - 2 * width];
        double nearBend = curve[at + width] + curve[at - width] - 2.0 * curve[at];
        double farBend = curve[at + 2 * width] + curve[at - 2 * width] - 2.0 * curve[at];
        double square = offset * offset;
        double odd = 8 * nearGap - farGap + square * (farGap - 2 * nearGap);
        double even = 16 * nearBend - farBend + square * (farBend - 4 * nearBend);
        return curve[at] + (2 * offset * odd + square * even) * (1.0 / 24);
    }

    /** The index of the warp of the last dip found. */
    int slope() {
        return slope;
    }

    /** Its period in samples. */
    double period() {
        return period;
    }

    /** Its value of the periodicity function. */
    double depth() {
        return depth;
    }
}

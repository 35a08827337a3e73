package org.pitchbench.engine.internal.method.warp;

import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LagCurves;
import org.pitchbench.engine.internal.kernel.Lanes;
import org.pitchbench.engine.internal.kernel.NearLags;

/**
 * Measures one dip again, with every sample, at the few lags around it. The search reads the start of the frame, so its
 * periods describe an earlier time unless the slope is exactly right. Here the samples lie evenly about the centre.
 */
final class CentredDip {
    static final int LAGS = NearLags.LAGS;

    private final Kernel kernel = Kernels.create();
    private final NearLags near = kernel.nearLags();
    private final LagCurves curves = kernel.lagCurves();
    private final PeakInterpolator vertex = new PeakInterpolator();
    private final SlopeGrid grid;
    private final float[] warped;
    private final float[] likeness = new float[LAGS];
    private final float[] energies = new float[LAGS];
    private double period;

    CentredDip(SlopeGrid grid) {
        this.grid = grid;
        this.warped = new float[grid.length()];
    }

    /** Gives the normalised correlation at the peak nearest to a period, under the warp at an index. */
    double measure(Frame frame, int slope, double roughPeriod) {
        int lag = (int) Math.round(roughPeriod);
        int window = grid.window();
        int firstLag = Math.max(0, lag - LAGS / 2);
        int start = Math.max(0, (window - lag) / 2);
        grid.warps()
                .get(slope)
                .apply(frame.samples(), grid.start(frame), start, start + firstLag + LAGS + window, warped);
        near.correlate(warped, start, window, start + firstLag, likeness, 0);
        curves.energies(warped, start + firstLag, window, LAGS, energies);
        float scale = 1 / (kernel.dot(warped, start, warped, start, window) + Float.MIN_NORMAL);
        // One more vector loop in this method would make JDK 17 box, and these values are few.
        for (int i = 0; i < LAGS; i++) {
            likeness[i] =
                    likeness[i] * scale / (float) Math.sqrt(Math.abs(energies[i] * scale) + Lanes.LEAST_ENERGY_RATIO);
        }
        int at = lag - firstLag;
        while (at > 1 && likeness[at - 1] > likeness[at]) {
            at--;
        }
        while (at < LAGS - 2 && likeness[at + 1] > likeness[at]) {
            at++;
        }
        boolean isPeak = likeness[at] > likeness[at - 1] && likeness[at] >= likeness[at + 1];
        period = isPeak ? firstLag + vertex.refine(likeness, at, LAGS).position() : roughPeriod;
        return isPeak ? vertex.value() : likeness[lag - firstLag];
    }

    /** The period last measured, in samples; the rough one if no peak was near. */
    double period() {
        return period;
    }
}

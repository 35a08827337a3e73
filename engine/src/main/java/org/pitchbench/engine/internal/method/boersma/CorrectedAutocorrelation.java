package org.pitchbench.engine.internal.method.boersma;

import org.pitchbench.engine.dsp.Correlator;
import org.pitchbench.engine.dsp.Hann;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/**
 * A windowed frame's normalised autocorrelation, divided by the window's own. Frames are loaded and correlated in
 * batches, then read one at a time. Each thread needs its own.
 */
final class CorrectedAutocorrelation {
    static final int BATCH = 16;

    private static final int DEEPEST_SINC = 64;
    private static final int SHALLOWEST_SINC = 2;

    private final int half;
    private final int longest;
    private final Hann window;
    private final Correlator correlator;
    private final SincPeak sinc;
    private final Kernel kernel = Kernels.create();
    private final float[] weights;
    private final float[] inverseWeights;
    private final float[][] batch;
    private final float[][] batchRaw;
    private final float[] windowedSquares;
    private final float[] correction;

    /** Even about {@link #origin}, since the sinc reaches past lag 0 from a short period. */
    private final float[] curve;

    private final int origin;
    private float[] windowed;
    private float[] raw;

    /** For frames that reach {@code half} samples each side of their centre. */
    CorrectedAutocorrelation(int half, LagRange range) {
        this.half = half;
        this.longest = range.longest();
        // Past half the window's length, its autocorrelation is too small to divide by.
        int depth = Math.max(SHALLOWEST_SINC, Math.min(DEEPEST_SINC, half - longest - 1));
        int lags = longest + depth + 2;
        this.origin = depth;
        this.sinc = new SincPeak(depth);
        this.window = new Hann(2 * half + 1);
        this.correlator = Correlator.fastest(2 * half + 1, lags);
        this.weights = window.weights();
        this.inverseWeights = new float[weights.length];
        for (int i = 0; i < weights.length; i++) {
            inverseWeights[i] = 1 / weights[i];
        }
        this.batch = new float[BATCH][weights.length];
        this.batchRaw = new float[BATCH][lags];
        this.windowed = batch[0];
        this.windowedSquares = new float[weights.length];
        this.raw = batchRaw[0];
        this.curve = new float[origin + lags];
        this.correction = new float[lags];
        correlator.autocorrelate(weights, 0, raw);
        for (int lag = 0; lag < lags; lag++) {
            correction[lag] = raw[0] / raw[lag];
        }
    }

    /** Windows a frame into the batch, and gives its largest absolute value within half the longest period of the centre. */
    double load(int slot, float[] samples, int centre) {
        windowed = batch[slot];
        window.apply(samples, centre - half, Hann.mean(samples, centre - half, windowed.length), windowed);
        float peak = 0;
        for (int i = half - longest / 2; i <= half + longest / 2; i++) {
            float size = Math.abs(windowed[i]);
            if (size > peak) {
                peak = size;
            }
        }
        return peak;
    }

    /** Correlates the first frames of the batch. */
    void correlate(int count) {
        correlator.autocorrelateAll(batch, count, batchRaw);
    }

    /** Turns to one frame of the correlated batch. */
    void select(int slot) {
        windowed = batch[slot];
        raw = batchRaw[slot];
        kernel.multiply(windowed, inverseWeights, 1, windowed.length, windowedSquares);
        kernel.multiply(windowed, windowedSquares, 1, windowed.length, windowedSquares);
        float scale = raw[0] >= Float.MIN_NORMAL ? 1 / raw[0] : 0;
        for (int lag = 0; lag < raw.length; lag++) {
            curve[origin + lag] = raw[lag] * scale * correction[lag];
        }
        for (int lag = 1; lag <= origin; lag++) {
            curve[origin - lag] = curve[origin + lag];
        }
    }

    float[] windowed() {
        return windowed;
    }

    /** The normalised autocorrelation before the correction. */
    double uncorrected(int lag) {
        return at(lag) / correction[lag];
    }

    double at(int lag) {
        return curve[origin + lag];
    }

    boolean isPeak(int lag) {
        return at(lag) > at(lag - 1) && at(lag) >= at(lag + 1);
    }

    /** Refines a peak, and gives its lag; {@link #peakValue} then gives its value. */
    double refine(int lag) {
        sinc.refine(curve, origin + lag);
        return sinc.position() - origin;
    }

    double peakValue() {
        return sinc.height();
    }

    /**
     * The periodic share of the power, at a refined peak. Dividing by the window's autocorrelation is right only
     * on average over the wave's phase, and what it leaves reads as noise at 20 dB in a frame of three periods. So this
     * divides by the windowed energy of the very samples that were multiplied.
     */
    double periodicShare(double lag, double peakValue) {
        int whole = (int) lag;
        double energy = energyAt(whole) + (lag - whole) * (energyAt(whole + 1) - energyAt(whole));
        return energy > 0 ? peakValue * raw[0] / energy : 0;
    }

    private double energyAt(int lag) {
        int terms = weights.length - lag;
        double earlier = kernel.dot(windowedSquares, 0, weights, lag, terms);
        double later = kernel.dot(weights, 0, windowedSquares, lag, terms);
        return correction[lag] * Math.sqrt(earlier * later);
    }
}

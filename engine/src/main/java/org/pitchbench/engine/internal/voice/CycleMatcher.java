package org.pitchbench.engine.internal.voice;

import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/**
 * Finds how far on a stretch of waveform comes again, to a small fraction of a sample. The signal must leave the top
 * third of its band empty. An instance holds the last match.
 */
final class CycleMatcher {
    /** The share of the window, at each end, over which it fades. */
    private static final double TAPER = 0.3;

    /** What a match loses for lying a whole period from the expected one. A formant's ripple gives rivals. */
    private static final double STRAY_COST = 1.5;

    private static final int SIZE = 2 * Waveform.LONGEST_PERIOD;

    private final Kernel kernel = Kernels.create();
    private final PeakInterpolator peak = new PeakInterpolator();
    private final float[] weights = new float[SIZE];
    private final float[] template = new float[SIZE];
    private final float[] squares = new float[SIZE];
    private final float[] energies = new float[SIZE];
    private final float[] curve = new float[SIZE];
    private int first;
    private int count;
    private double meanPower;
    private double period;
    private double correlation;

    /** Sets the stretch to look for. Its start need not be a whole sample. */
    void aim(double start, double length) {
        first = (int) start + 1;
        count = (int) length;
        double fade = TAPER * length;
        for (int i = 0; i < count; i++) {
            double since = first + i - start;
            double edge = (since < length - since ? since : length - since) / fade;
            weights[i] = edge < 1 ? (float) (edge * edge * (3 - 2 * edge)) : 1;
        }
    }

    /**
     * Looks for that stretch about {@code expected} samples later.
     *
     * @param tolerance how far from there it looks, as a share of it
     * @return whether there is a match
     */
    boolean match(float[] samples, double expected, double tolerance) {
        System.arraycopy(samples, first, template, 0, count);
        kernel.multiply(template, weights, 1, count, template);
        double energy = kernel.dot(template, 0, samples, first, count);
        int leastLag = (int) (expected * (1 - tolerance)) - PeakInterpolator.REACH;
        int lags = (int) (expected * (1 + tolerance)) + 2 + PeakInterpolator.REACH - leastLag;
        // Fewer lags would not fill a vector.
        int summed = Math.max(lags, Kernel.DOT_LANES);
        System.arraycopy(samples, first + leastLag, squares, 0, count + lags);
        kernel.correlate(template, 0, count, squares, 0, summed, curve);
        kernel.multiply(squares, squares, 1, count + lags, squares);
        kernel.correlate(weights, 0, count, squares, 0, summed, energies);
        for (int lag = 0; lag < lags; lag++) {
            curve[lag] = (float) (curve[lag] / Math.sqrt(energy * energies[lag]));
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int lag = PeakInterpolator.REACH; lag < lags - PeakInterpolator.REACH; lag++) {
            if (curve[lag] > curve[lag - 1] && curve[lag] >= curve[lag + 1]) {
                double merit = peak.refine(curve, lag, lags).value()
                        - STRAY_COST * Math.abs(leastLag + lag - expected) / expected;
                if (merit > best) {
                    best = merit;
                    period = leastLag + peak.position();
                    correlation = peak.value();
                }
            }
        }
        meanPower = energy / (count * (1 - TAPER));
        return best > 0;
    }

    /** In samples. */
    double period() {
        return period;
    }

    double correlation() {
        return correlation;
    }

    /**
     * What noise adds to the variance of the matched cycle's time, in samples squared, if all that differs between the
     * two cycles is white noise. The slopes of one are paired with the other's, so that noise adds nothing to them.
     */
    double timeVariance(float[] samples) {
        int lag = (int) Math.round(period);
        double slopes = 0;
        double weightedSlopes = 0;
        for (int i = 0; i < count; i++) {
            int at = first + i;
            double slope = weights[i] * (samples[at + 1] - samples[at - 1]);
            slopes += slope * (samples[at + lag + 1] - samples[at + lag - 1]);
            weightedSlopes += slope * slope;
        }
        return Math.max(0, 1 - correlation) * meanPower * 4 * weightedSlopes / (slopes * slopes);
    }
}

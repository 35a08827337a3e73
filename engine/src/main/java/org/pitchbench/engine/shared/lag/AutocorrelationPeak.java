package org.pitchbench.engine.shared.lag;

import org.pitchbench.engine.dsp.Correlator;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.lag.Energy;

/** The plain autocorrelation of a rectangular frame, and its highest peak. Each thread needs its own. */
public final class AutocorrelationPeak {
    private final int frameSamples;
    private final LagRange range;
    private final Correlator correlator;
    private final Energy energy;
    private final float[] curve;
    private final PeakInterpolator vertex = new PeakInterpolator();

    /** Looks at every lag that the frame has. */
    public AutocorrelationPeak(int frameSamples) {
        this(frameSamples, new LagRange(1, frameSamples - 2));
    }

    public AutocorrelationPeak(int frameSamples, LagRange range) {
        this.frameSamples = frameSamples;
        this.range = range;
        this.curve = new float[range.measuredCount()];
        this.correlator = Correlator.fastest(frameSamples, curve.length);
        this.energy = new Energy(frameSamples);
    }

    /** The whole lag of the highest local maximum in the range, or 0 if there is none. */
    public int wholeLag(float[] samples, int offset) {
        return highestPeak(samples, offset, false);
    }

    /** The same, with heights read between samples, as they must be where a period is only a few samples long. */
    public int lagByRefinedHeight(float[] samples, int offset) {
        return highestPeak(samples, offset, true);
    }

    private int highestPeak(float[] samples, int offset, boolean betweenSamples) {
        correlator.autocorrelate(samples, offset, curve);
        energy.measure(samples, offset, frameSamples);
        int best = 0;
        double bestHeight = Double.NEGATIVE_INFINITY;
        for (int lag = range.shortest(); lag <= range.longest(); lag++) {
            if (isPeak(lag)) {
                double height =
                        betweenSamples ? vertex.refine(curve, lag, curve.length).value() : curve[lag];
                if (height > bestHeight) {
                    best = lag;
                    bestHeight = height;
                }
            }
        }
        return best;
    }

    /** The autocorrelation of the last frame, from lag 0. */
    public float[] curve() {
        return curve;
    }

    public boolean isPeak(int lag) {
        return curve[lag] > curve[lag - 1] && curve[lag] >= curve[lag + 1];
    }

    /** The period in samples at a peak of the last frame. */
    public double period(int peakLag, boolean unbias, boolean parabolic) {
        int lag = peakLag;
        while (unbias && lag < range.longest() && unbiased(lag + 1) > unbiased(lag)) {
            lag++;
        }
        while (unbias && lag > 1 && unbiased(lag - 1) > unbiased(lag)) {
            lag--;
        }
        if (!parabolic) {
            return lag;
        }
        return lag
                + (unbias
                        ? PeakInterpolator.parabolicOffset(unbiased(lag - 1), unbiased(lag), unbiased(lag + 1))
                        : PeakInterpolator.parabolicOffset(curve[lag - 1], curve[lag], curve[lag + 1]));
    }

    /** The mean product at a lag over the mean square: 1 for a steady tone, and less where the level changes. */
    public double periodicity(int lag) {
        return lag < frameSamples ? curve[lag] / curve[0] * frameSamples / (frameSamples - lag) : 0;
    }

    /**
     * The correlation at a lag over the energy of the terms that it has, from −1 to 1. Dividing by their number alone
     * would leave a tilt wherever the frame does not hold a whole number of periods.
     */
    private double unbiased(int lag) {
        int terms = frameSamples - lag;
        double norm = terms > 0 ? Math.sqrt(energy.of(0, terms) * energy.of(lag, terms)) : 0;
        return norm > 0 ? curve[lag] / norm : 0;
    }
}

package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.dsp.DifferenceFunction;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.dsp.Periodicity;
import org.pitchbench.engine.dsp.TopK;

/**
 * Proposes the few periods worth a closer look, from two curves that fail differently: the spectrum's autocorrelation,
 * which is long and stands noise, and the periodicity of a short window, which follows fast change.
 */
final class Proposals {
    private static final float[] RELATED_PERIODS = {1 / 3f, 0.5f, 2 / 3f, 1.5f, 2};
    private static final float SHORT_WEIGHT = 0.15f;
    private static final float LEAST_SALIENCE = 0.12f;
    private static final float LEAST_SHARE_OF_BEST = 0.35f;
    private static final float STRONG_SHARE_OF_BEST = 0.6f;

    /** Salience falls to half at this lag, so that a high note is not crowded out by its own multiples. */
    private static final double HALF_SALIENCE_MS = 45;

    private final LagRange range;
    private final int lead;
    private final Periodicity periodicity;
    private final DifferenceFunction dips;
    private final float[] salience;
    private final float[] taper;
    private final int[] peakLags;
    private final float[] periods = new float[FrameFeatures.MOST_CANDIDATES];
    private final float[] heights = new float[FrameFeatures.MOST_CANDIDATES];
    private final TopK shortlist = new TopK(FrameFeatures.MOST_CANDIDATES);
    private float[] spectral = {};
    private int peakCount;
    private int count;

    Proposals(Geometry geometry) {
        range = geometry.range();
        lead = lead(geometry);
        periodicity = new Periodicity(window(geometry), range.longest() + 2);
        dips = periodicity.newCurve();
        salience = new float[range.longest() + 2];
        peakLags = new int[salience.length];
        taper = new float[salience.length];
        for (int lag = 0; lag < taper.length; lag++) {
            taper[lag] = 1 / (1 + lag / (float) geometry.band().samples(HALF_SALIENCE_MS));
        }
    }

    private static int window(Geometry geometry) {
        return geometry.band().samples(15);
    }

    /** Centres the window for a period of 6 ms. */
    private static int lead(Geometry geometry) {
        return geometry.band().samples(10.5);
    }

    static int reach(Geometry geometry) {
        return Math.max(lead(geometry), window(geometry) + geometry.range().longest() + 2 - lead(geometry));
    }

    /** Finds the proposals, best first, and gives their number. */
    int find(Frame frame, float[] spectralCorrelation) {
        spectral = spectralCorrelation;
        periodicity.byCorrelation(frame.samples(), frame.centre() - lead, dips);
        float[] normalised = dips.normalised();
        for (int lag = 0; lag < salience.length; lag++) {
            salience[lag] = spectralCorrelation[lag] * taper[lag] + SHORT_WEIGHT * (1 - normalised[lag]);
        }
        shortlist.clear();
        listPeaks();
        for (int i = 0; i < peakCount; i++) {
            shortlist.offer(peakLags[i], height(peakLags[i]));
        }
        count = 0;
        while (count < shortlist.count() && shortlist.merit(count) >= LEAST_SHARE_OF_BEST * shortlist.merit(0)) {
            propose(count, shortlist.item(count));
            count++;
        }
        if (count == FrameFeatures.MOST_CANDIDATES) {
            keepTheShortestStrongPeak();
        }
        return count;
    }

    /** In noise, a high note's many multiples can take every place, each by chance a little higher than its period. */
    private void keepTheShortestStrongPeak() {
        int shortestListed = range.longest();
        for (int i = 0; i < count; i++) {
            shortestListed = Math.min(shortestListed, shortlist.item(i));
        }
        for (int i = 0; peakLags[i] < shortestListed; i++) {
            if (height(peakLags[i]) >= STRONG_SHARE_OF_BEST * heights[0]) {
                propose(count - 1, peakLags[i]);
                return;
            }
        }
    }

    /** A branch on a peak cannot be predicted, so the signs of differences do the counting. */
    private void listPeaks() {
        int found = 0;
        int rose = isUnder(salience[range.shortest() - 1], salience[range.shortest()]);
        for (int lag = range.shortest(); lag <= range.longest(); lag++) {
            int rises = isUnder(salience[lag], salience[lag + 1]);
            peakLags[found] = lag;
            found += rose & ~rises & isUnder(LEAST_SALIENCE, salience[lag]);
            rose = rises;
        }
        peakCount = found;
    }

    private static int isUnder(float value, float other) {
        return Float.floatToRawIntBits(value - other) >>> 31;
    }

    private double height(int lag) {
        return PeakInterpolator.parabolicValue(salience[lag - 1], salience[lag], salience[lag + 1]);
    }

    private void propose(int index, int lag) {
        heights[index] = (float) height(lag);
        periods[index] =
                lag + (float) PeakInterpolator.parabolicOffset(salience[lag - 1], salience[lag], salience[lag + 1]);
    }

    /** A proposal's period in samples. */
    float period(int index) {
        return periods[index];
    }

    float[] salience() {
        return salience;
    }

    /** Adds how a proposal stands among the others, and both curves at its period and those it is confused with. */
    void describe(int index, FeatureWriter features) {
        float period = periods[index];
        float rival = index > 0 ? heights[0] : count > 1 ? heights[1] : 0;
        float shorter = 0;
        for (int other = 0; other < count; other++) {
            shorter = periods[other] < period ? FeatureWriter.larger(shorter, heights[other]) : shorter;
        }
        features.add(heights[index]);
        features.add(heights[index] - rival);
        features.add(shorter / heights[index]);
        features.add(index);
        features.add(FrameSpectrum.at(spectral, period));
        features.add(FrameSpectrum.at(dips.distance(), period));
        features.addWithin(FrameSpectrum.at(dips.normalised(), period), 0, 2);
        for (float ratio : RELATED_PERIODS) {
            float lag = ratio * period;
            features.add(FrameSpectrum.at(spectral, lag));
            if (ratio < 1) {
                features.add(FrameSpectrum.at(dips.distance(), lag));
            }
        }
    }
}

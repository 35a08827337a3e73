package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.dsp.TopK;

/** Proposes the few periods worth a closer look, from the peaks of one frame's salience. */
final class Proposals {
    private static final float[] RELATED_PERIODS = {1 / 3f, 0.5f, 2 / 3f, 1.5f, 2};
    private static final float LEAST_SHARE_OF_BEST = 0.35f;
    private static final float STRONG_SHARE_OF_BEST = 0.6f;

    private final SalienceBatch curves;
    private final int[] peakLags;
    private final double[] peakHeights;
    private final float[] periods = new float[FrameFeatures.MOST_CANDIDATES];
    private final float[] heights = new float[FrameFeatures.MOST_CANDIDATES];
    private final TopK shortlist = new TopK(FrameFeatures.MOST_CANDIDATES);
    private int lane;
    private int count;

    Proposals(Geometry geometry, SalienceBatch curves) {
        this.curves = curves;
        this.peakLags = new int[geometry.range().longest()];
        this.peakHeights = new double[peakLags.length];
    }

    /** Finds the proposals for one frame of the batch, best first, and gives their number. */
    int find(int frameLane) {
        lane = frameLane;
        shortlist.clear();
        int peakCount = curves.listPeaks(lane, peakLags);
        // Ranking mispredicts its branches, so the divisions come first, and the weak peaks are never ranked.
        double best = 0;
        for (int i = 0; i < peakCount; i++) {
            int lag = peakLags[i];
            peakHeights[i] = PeakInterpolator.parabolicValue(salience(lag - 1), salience(lag), salience(lag + 1));
            best = Math.max(best, peakHeights[i]);
        }
        for (int i = 0; i < peakCount; i++) {
            if (peakHeights[i] >= LEAST_SHARE_OF_BEST * best) {
                shortlist.offer(i, peakHeights[i]);
            }
        }
        for (count = 0; count < shortlist.count(); count++) {
            propose(count, shortlist.item(count));
        }
        if (count == FrameFeatures.MOST_CANDIDATES) {
            keepTheShortestStrongPeak();
        }
        return count;
    }

    /** In noise, a high note's many multiples can take every place, each by chance a little higher than its period. */
    private void keepTheShortestStrongPeak() {
        int shortestListed = Integer.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            shortestListed = Math.min(shortestListed, shortlist.item(i));
        }
        for (int i = 0; i < shortestListed; i++) {
            if (peakHeights[i] >= STRONG_SHARE_OF_BEST * heights[0]) {
                propose(count - 1, i);
                return;
            }
        }
    }

    private void propose(int index, int peak) {
        int lag = peakLags[peak];
        heights[index] = (float) peakHeights[peak];
        periods[index] =
                lag + (float) PeakInterpolator.parabolicOffset(salience(lag - 1), salience(lag), salience(lag + 1));
    }

    /** A proposal's period in samples. */
    float period(int index) {
        return periods[index];
    }

    private float salience(int lag) {
        return curves.salience.at(lane, lag);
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
        features.add(curves.spectral.between(lane, period));
        features.add(curves.distance.between(lane, period));
        features.addWithin(curves.normalised.between(lane, period), 0, 2);
        for (float ratio : RELATED_PERIODS) {
            float lag = ratio * period;
            features.add(curves.spectral.between(lane, lag));
            if (ratio < 1) {
                features.add(curves.distance.between(lane, lag));
            }
        }
    }
}

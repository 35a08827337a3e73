package org.pitchbench.engine.dsp;

import org.pitchbench.engine.internal.kernel.Lanes;

/** A distance from periodicity at each lag, and the same over its running mean, which has no dip at lag 0. */
public final class DifferenceFunction {
    private final float[] distance;
    private final float[] normalised;

    DifferenceFunction(int lags) {
        distance = new float[lags];
        normalised = new float[lags];
    }

    /** The distance at each lag, 0 for an exact repeat. The array is for reading, and the next measure overwrites it. */
    public float[] distance() {
        return distance;
    }

    /** YIN's cumulative mean normalised difference at each lag. The array is for reading, as above. */
    public float[] normalised() {
        return normalised;
    }

    void normalise() {
        float sum = 0;
        float count = 0;
        normalised[0] = 1;
        for (int lag = 1; lag < distance.length; lag++) {
            float value = distance[lag] + Lanes.LEAST_DISTANCE;
            sum += value;
            count++;
            normalised[lag] = sum > 0 ? value * count / sum : 1;
        }
    }

    /** Whether the normalised curve has a local minimum at this lag, which must have a neighbour on each side. */
    public boolean isDip(int lag) {
        return normalised[lag] < normalised[lag - 1] && normalised[lag] <= normalised[lag + 1];
    }

    /** The normalised curve's value at a lag, or between samples at a dip: a short period seldom falls on one. */
    public double depth(int lag) {
        return isDip(lag)
                ? PeakInterpolator.parabolicValue(normalised[lag - 1], normalised[lag], normalised[lag + 1])
                : normalised[lag];
    }

    /** The same, more exactly and more slowly, for telling nearly perfect dips apart. */
    public double exactDepth(int lag, PeakInterpolator vertex) {
        return isDip(lag) ? vertex.refine(normalised, lag, normalised.length).value() : normalised[lag];
    }

    /** The lag of the lowest point in the range. */
    public int lowest(LagRange range) {
        int best = normalised[range.shortest()] <= normalised[range.longest()] ? range.shortest() : range.longest();
        double bestDepth = depth(best);
        // Positive floats order as their bits do, and the least of some integers needs no branch.
        int leastBits = Integer.MAX_VALUE;
        for (int lag = range.shortest(); lag <= range.longest(); lag++) {
            leastBits = Math.min(leastBits, Float.floatToRawIntBits(normalised[lag]));
        }
        float leastSample = Float.intBitsToFloat(leastBits);
        for (int lag = range.shortest(); lag <= range.longest(); lag++) {
            if (floor(lag) <= leastSample && isDip(lag) && depth(lag) < bestDepth) {
                best = lag;
                bestDepth = depth(lag);
            }
        }
        return best;
    }

    /**
     * A cheap bound, which spares most lags the unpredictable test for a dip. No dip lies further under its sample
     * than a quarter of the way that the mean of its neighbours lies over it.
     */
    private float floor(int lag) {
        return 1.5f * normalised[lag] - 0.25f * (normalised[lag - 1] + normalised[lag + 1]);
    }

    /** The shortest lag in the range, before {@code otherwise}, with a dip no higher than {@code limit}. */
    public int firstDipUnder(double limit, LagRange range, int otherwise) {
        float bound = Math.nextUp((float) limit);
        for (int lag = range.shortest(); lag < otherwise; lag++) {
            if (floor(lag) <= bound && isDip(lag) && depth(lag) <= limit) {
                return lag;
            }
        }
        return otherwise;
    }

    /** The period at a dip, in samples. It comes from the plain distance, since the running mean tilts a dip. */
    public double period(int lag, PeakInterpolator vertex) {
        int at = lag;
        while (at > 1 && distance[at - 1] < distance[at] && isDip(lag)) {
            at--;
        }
        while (at < distance.length - 2 && distance[at + 1] < distance[at] && isDip(lag)) {
            at++;
        }
        return vertex.refine(distance, at, distance.length).position();
    }
}

package org.pitchbench.engine.dsp;

import org.pitchbench.engine.internal.kernel.LagCurves;

/** A distance from periodicity at each lag, and the same over its running mean, which has no dip at lag 0. */
public final class DifferenceFunction {
    private final LagCurves curves;
    private final float[] distance;
    private final float[] normalised;

    DifferenceFunction(int lags, LagCurves curves) {
        this.curves = curves;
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
        curves.overRunningMean(distance, normalised);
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
        int end = range.longest() + 1;
        float least = curves.least(normalised, range.shortest(), end);
        for (int lag = nextDip(range.shortest(), end, least); lag < end; lag = nextDip(lag + 1, end, least)) {
            if (depth(lag) < bestDepth) {
                best = lag;
                bestDepth = depth(lag);
            }
        }
        return best;
    }

    /** The shortest lag in the range, before {@code otherwise}, with a dip no higher than {@code limit}. */
    public int firstDipUnder(double limit, LagRange range, int otherwise) {
        float bound = Math.nextUp((float) limit);
        int lag = nextDip(range.shortest(), otherwise, bound);
        while (lag < otherwise && depth(lag) > limit) {
            lag = nextDip(lag + 1, otherwise, bound);
        }
        return lag;
    }

    /** The first dip that may reach down to a bound, or {@code end}. Most lags are spared the unpredictable test. */
    private int nextDip(int from, int end, float bound) {
        int lag = curves.firstThatMayDip(normalised, from, end, bound);
        while (lag < end && !isDip(lag)) {
            lag = curves.firstThatMayDip(normalised, lag + 1, end, bound);
        }
        return lag;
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

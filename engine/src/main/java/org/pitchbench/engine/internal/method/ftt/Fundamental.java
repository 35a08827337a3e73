package org.pitchbench.engine.internal.method.ftt;

import org.pitchbench.engine.internal.fouriert.Maxima;

/**
 * Finds the fundamental that best explains a spectrum's maxima as harmonics, whether or not it is among them. Each
 * maximum votes by the cosine of its place between two harmonics, so one that falls midway counts against.
 */
public final class Fundamental {
    private static final int MOST_VOTERS = 16;
    private static final int PROPOSERS = 4;
    private static final int HIGHEST_PROPOSED_HARMONIC = 12;

    /** A proposal from one maximum is rough, so it may lie a little outside the range. */
    private static final double RANGE_SLACK = 1.03;

    /** A maximum further than this from a harmonic, in fundamentals, does not refine the estimate. */
    private static final double FARTHEST_HARMONIC = 0.25;

    private final double lowestHz;
    private final double highestHz;
    private final double[] hz = new double[MOST_VOTERS + 1];
    private final double[] weights = new double[MOST_VOTERS + 1];
    private int voters;

    public Fundamental(double minHz, double maxHz) {
        lowestHz = minHz / RANGE_SLACK;
        highestHz = maxHz * RANGE_SLACK;
    }

    /** The best of the strongest maxima's subharmonics, or 0 if none has more votes for it than against. */
    public double find(Maxima maxima, double[] power) {
        chooseVoters(maxima, power);
        double bestHz = 0;
        double bestScore = 0;
        for (int proposer = 0; proposer < Math.min(voters, PROPOSERS); proposer++) {
            for (int harmonic = 1; harmonic <= HIGHEST_PROPOSED_HARMONIC; harmonic++) {
                double proposedHz = hz[proposer] / harmonic;
                if (proposedHz >= lowestHz && proposedHz <= highestHz) {
                    double refinedHz = refine(proposedHz);
                    double score = score(refinedHz);
                    if (score > bestScore) {
                        bestScore = score;
                        bestHz = refinedHz;
                    }
                }
            }
        }
        return bestHz > 0 ? refine(bestHz) : 0;
    }

    /** The votes for a fundamental. High harmonics count less, or every subharmonic would tie with the truth. */
    public double score(double f0Hz) {
        double sum = 0;
        for (int i = 0; i < voters; i++) {
            sum += vote(i, f0Hz) / Math.sqrt(Math.max(1, hz[i] / f0Hz));
        }
        return sum;
    }

    /**
     * The net share of all votes: 1 if every maximum is a harmonic of this fundamental. A maximum counts by its
     * amplitude here, not by the root, or the many weak maxima of noise would outvote a few strong partials.
     */
    public double periodicity(double f0Hz) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < voters; i++) {
            sum += weights[i] * vote(i, f0Hz);
            total += weights[i] * weights[i];
        }
        return sum / total;
    }

    private double vote(int voter, double f0Hz) {
        double harmonic = hz[voter] / f0Hz;
        double off = harmonic < 0.5 ? 0.5 : Math.abs(harmonic - Math.rint(harmonic));
        // A cubic within 0.02 of cos(2π·off), which unlike Math.cos gives the same bits everywhere.
        return weights[voter] * (1 - off * off * (24 - 32 * off));
    }

    /** Keeps the weightiest maxima, in falling order. Weight is the root of the amplitude, times the prominence. */
    private void chooseVoters(Maxima maxima, double[] power) {
        voters = 0;
        for (int i = 0; i < maxima.count(); i++) {
            double prominence = 1 - Math.sqrt(higherValley(power, maxima.channel(i)) / maxima.power(i));
            double weight = Math.sqrt(Math.sqrt(maxima.power(i))) * prominence;
            int at = voters;
            for (; at > 0 && weights[at - 1] < weight; at--) {
                weights[at] = weights[at - 1];
                hz[at] = hz[at - 1];
            }
            weights[at] = weight;
            hz[at] = maxima.hz(i);
            voters = Math.min(MOST_VOTERS, voters + 1);
        }
    }

    /** A slope that runs off the end of the bank is no valley, unless both do. */
    private static double higherValley(double[] power, int peak) {
        int below = peak;
        while (below > 0 && power[below - 1] < power[below]) {
            below--;
        }
        int above = peak;
        while (above < power.length - 1 && power[above + 1] <= power[above]) {
            above++;
        }
        if (below == 0) {
            return power[above];
        }
        return above == power.length - 1 ? power[below] : Math.max(power[below], power[above]);
    }

    /** The weighted mean of what each harmonic says. High ones say more: dividing by their number divides their error. */
    private double refine(double f0Hz) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < voters; i++) {
            double harmonic = Math.rint(hz[i] / f0Hz);
            if (Math.abs(hz[i] / f0Hz - harmonic) < FARTHEST_HARMONIC && harmonic >= 1) {
                sum += weights[i] * weights[i] * hz[i];
                total += weights[i] * weights[i] * harmonic;
            }
        }
        return total > 0 ? sum / total : f0Hz;
    }
}

package org.pitchbench.engine.internal.method.warp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.DifferenceFunction;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.dsp.Periodicity;
import org.pitchbench.engine.dsp.TopK;
import org.pitchbench.engine.internal.lag.Warp;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Setup;

/** Turns one frame's curves into states: the unvoiced one, and the cheapest dips with the best slope for each. */
final class DipCandidates {
    static final int MOST_DIPS = 6;

    private static final double LN_2 = StrictMath.log(2);

    /** A dip that costs this much more than the best is on no path worth following. */
    private static final double WIDEST_MARGIN = 0.35;

    /** Dips this near the best in cost are often chosen, so their periods are measured with care. */
    private static final double CENTRED_MARGIN = 0.1;

    private static final int MOST_CENTRED = 2;

    /** Neighbouring slopes see one dip at slightly different lags. A dip must be the lowest within this share of its lag. */
    private static final int NEIGHBOURHOOD_DIVISOR = 24;

    private final SlopeGrid grid;
    private final SlopeCurves curves;
    private final CentredDip centred;
    private final Probe probe;
    private final boolean centres;
    private final boolean coarse;
    private final double[] lengthCosts;
    private final float[] envelope;
    private final TopK cheapest = new TopK(MOST_DIPS);
    private int slope;
    private double period;

    DipCandidates(Setup setup, SlopeGrid grid, SlopeCurves curves, boolean coarse) {
        this.grid = grid;
        this.curves = curves;
        this.centred = new CentredDip(grid);
        this.probe = setup.probe();
        this.centres = setup.arguments().isOn(Warped.CENTRE) || grid.warps().size() == 1;
        this.coarse = coarse;
        this.envelope = new float[grid.lags()];
        this.lengthCosts = new double[grid.lags()];
        double perOctave = setup.arguments().number(Warped.TOLERANCE);
        Arrays.setAll(lengthCosts, lag -> perOctave * StrictMath.log(Math.max(1, lag)) / LN_2);
    }

    /** A frame that is too quiet gets only its unvoiced state, with a guess. */
    void read(Frame frame, int lane, boolean isLoudEnough, double unvoicedCost, Candidates out) {
        curves.envelope(lane, envelope);
        findDips();
        int count = isLoudEnough ? cheapest.count() : Math.min(1, cheapest.count());
        double guessHz = 0;
        double guessConfidence = 0;
        double guessSlope = 0;
        for (int rank = 0; rank < count && cheapest.merit(0) - cheapest.merit(rank) < WIDEST_MARGIN; rank++) {
            int lag = cheapest.item(rank);
            double cost = curves.findDip(lane, lag) + lengthCosts[lag] - lengthCosts[cheapest.item(0)];
            slope = curves.slope();
            period = curves.period();
            if (rank < MOST_CENTRED && cheapest.merit(0) - cheapest.merit(rank) < CENTRED_MARGIN) {
                refine(frame, coarse && isLoudEnough);
            }
            double hz = grid.rateHz() / period;
            double octavesPerSecond = grid.warps().get(slope).octavesPerSecond();
            if (isLoudEnough) {
                out.setExtra(out.addVoiced(hz, StrictMath.log(hz) / LN_2, cost, 1 - curves.depth()), octavesPerSecond);
            }
            if (rank == 0) {
                guessHz = hz;
                guessConfidence = 1 - curves.depth();
                guessSlope = octavesPerSecond;
                if (probe.wants(frame.index())) {
                    show(frame);
                }
            }
        }
        out.setExtra(out.addUnvoiced(guessHz, out.count() > 0 ? unvoicedCost : 0, guessConfidence), guessSlope);
    }

    private void findDips() {
        cheapest.clear();
        for (int lag = grid.range().shortest(); lag <= grid.range().longest(); lag++) {
            if (envelope[lag] < envelope[lag - 1] && envelope[lag] <= envelope[lag + 1] && isLowestNearby(lag)) {
                double depth = PeakInterpolator.parabolicValue(envelope[lag - 1], envelope[lag], envelope[lag + 1]);
                cheapest.offer(lag, -(Math.max(0, depth) + lengthCosts[lag]));
            }
        }
    }

    private boolean isLowestNearby(int lag) {
        int reach = lag / NEIGHBOURHOOD_DIVISOR;
        for (int other = lag - reach; other <= Math.min(grid.range().longest(), lag + reach); other++) {
            if (envelope[other] < envelope[lag]) {
                return false;
            }
        }
        return true;
    }

    private void refine(Frame frame, boolean triesNeighbours) {
        if (!centres && !triesNeighbours) {
            return;
        }
        double roughPeriod = period;
        int steps = SlopeGrid.steps(slope);
        double highest = Double.NEGATIVE_INFINITY;
        for (int move = 0; move < (triesNeighbours ? 3 : 1); move++) {
            int index = SlopeGrid.index(steps + SlopeGrid.steps(move));
            double likeness = index < grid.warps().size() ? centred.measure(frame, index, roughPeriod) : highest;
            if (likeness > highest) {
                highest = likeness;
                slope = index;
                period = centred.period();
            }
        }
    }

    private void show(Frame frame) {
        LagStages stages = new LagStages(grid.rateHz());
        int frameSamples = 2 * grid.window() - 1;
        Warp warp = grid.warps().get(slope);
        float[] warped = new float[grid.length()];
        warp.apply(frame.samples(), grid.start(frame), warped);
        String title = "Frame warped for " + Decimals.shortest(Decimals.round(warp.octavesPerSecond(), 4)) + " oct/s";
        probe.show(frame.index(), stages.waveform("Frame", frame.samples(), grid.start(frame), frameSamples));
        probe.show(frame.index(), stages.waveform(title, warped, 0, frameSamples));
        int lags = grid.range().measuredCount();
        Periodicity periodicity = new Periodicity(grid.window(), lags);
        DifferenceFunction curve = periodicity.newCurve();
        periodicity.byCorrelation(warped, 0, curve);
        probe.show(
                frame.index(), stages.overLags("Normalised correlation", "f", lags, lag -> 1 - curve.distance()[lag]));
        probe.show(frame.index(), stages.overLags("Distance", "r = 1 − f", lags, lag -> curve.distance()[lag]));
        probe.show(
                frame.index(),
                stages.overLags("Periodicity function", "s, least over the slopes", lags, lag -> envelope[lag])
                        .withCandidates(IntStream.range(0, cheapest.count())
                                .mapToObj(rank -> stages.lagMs(cheapest.item(rank)))
                                .toList())
                        .withChosen(stages.lagMs(period)));
    }
}

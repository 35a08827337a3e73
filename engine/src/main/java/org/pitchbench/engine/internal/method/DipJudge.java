package org.pitchbench.engine.internal.method;

import org.pitchbench.engine.internal.frame.Estimate;
import org.pitchbench.engine.internal.frame.Frame;
import org.pitchbench.engine.internal.lag.DipCurve;
import org.pitchbench.engine.internal.lag.LagRange;
import org.pitchbench.engine.internal.lag.Periodicity;
import org.pitchbench.engine.internal.lag.Stages;
import org.pitchbench.engine.internal.lag.Vertex;
import org.pitchbench.engine.internal.signal.Band;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.spi.Stage;

/** What {@code yin} and {@code warp} share: a window of half the frame, and a period read from a dip. */
abstract class DipJudge implements JudgingMethod.Judge {
    private static final int MOST_PLACEMENTS = 3;
    private static final double CENTRED_WITHIN_MS = 0.25;

    final int window;
    final LagRange range;
    final Periodicity periodicity;
    final Stages stages;
    final Probe probe;
    final Vertex vertex = new Vertex();

    private final int rateHz;
    private final int centredWithin;

    DipJudge(Setup setup, Band band, double frameMs) {
        this.rateHz = band.rateHz();
        this.window = band.samples(frameMs / 2);
        this.range = LagRange.of(setup, rateHz);
        this.periodicity = new Periodicity(window, range.measuredCount());
        this.stages = new Stages(rateHz);
        this.probe = setup.probe();
        this.centredWithin = band.samples(CENTRED_WITHIN_MS);
    }

    abstract void measure(float[] samples, int offset, DipCurve curve);

    abstract int choose(DipCurve curve);

    @Override
    public int reach() {
        return Math.max(window, periodicity.span() - window / 2) + Vertex.REACH + 1;
    }

    /** A lag reads the window and as many samples again, so its middle depends on the lag. Follows the winner there. */
    final int chooseCentred(float[] samples, int centre, int likelyLag, DipCurve curve) {
        int lag = likelyLag;
        for (int placement = 0; placement < MOST_PLACEMENTS; placement++) {
            int start = centredStart(centre, lag);
            measure(samples, start, curve);
            lag = choose(curve);
            if (Math.abs(centredStart(centre, lag) - start) <= centredWithin) {
                break;
            }
        }
        return lag;
    }

    final int chooseCentred(Frame frame, DipCurve curve) {
        return chooseCentred(
                frame.samples(), frame.centre(), (int) Math.sqrt((double) range.shortest() * range.longest()), curve);
    }

    final int centredStart(int centre, int lag) {
        return centre - Math.min(window - 1, (window + lag - 1) / 2);
    }

    final void report(DipCurve curve, int lag, Estimate estimate) {
        estimate.propose(rateHz / curve.period(lag, vertex), 1 - curve.depth(lag));
    }

    final Stage dips(String title, String yLabel, DipCurve curve, int chosenLag) {
        return stages.overLags(title, yLabel, range.measuredCount(), lag -> curve.normalised()[lag])
                .withCandidates(stages.lagsMs(range, curve::isDip))
                .withChosen(stages.lagMs(curve.period(chosenLag, vertex)));
    }
}

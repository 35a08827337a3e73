package org.pitchbench.engine.internal.method;

import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.DifferenceFunction;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.dsp.Periodicity;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.spi.Stage;

/** What {@code yin} and {@code warp} share: a window of half the frame, and a period read from a dip. */
public abstract class DipPicker implements FramewiseMethod.Judge {
    private static final int MOST_PLACEMENTS = 3;
    private static final double CENTRED_WITHIN_MS = 0.25;

    protected final int window;
    protected final LagRange range;
    protected final Periodicity periodicity;
    protected final LagStages stages;
    protected final Probe probe;
    protected final PeakInterpolator vertex = new PeakInterpolator();

    private final int rateHz;
    private final int centredWithin;

    protected DipPicker(Setup setup, Band band, double frameMs) {
        this.rateHz = band.rateHz();
        this.window = band.samples(frameMs / 2);
        this.range = LagRange.of(setup, rateHz);
        this.periodicity = new Periodicity(window, range.measuredCount());
        this.stages = new LagStages(rateHz);
        this.probe = setup.probe();
        this.centredWithin = band.samples(CENTRED_WITHIN_MS);
    }

    protected abstract void measure(float[] samples, int offset, DifferenceFunction curve);

    protected abstract int choose(DifferenceFunction curve);

    @Override
    public int reach() {
        return Math.max(window, periodicity.span() - window / 2) + PeakInterpolator.REACH + 1;
    }

    /** A lag reads the window and as many samples again, so its middle depends on the lag. Follows the winner there. */
    protected final int chooseCentred(float[] samples, int centre, int likelyLag, DifferenceFunction curve) {
        int lag = likelyLag;
        for (int placement = 0; placement < MOST_PLACEMENTS; placement++) {
            int start = centredStart(centre, lag);
            if (placement == 0) {
                measure(samples, start, curve);
            } else {
                periodicity.moveTo(start, curve);
            }
            lag = choose(curve);
            if (Math.abs(centredStart(centre, lag) - start) <= centredWithin) {
                break;
            }
        }
        return lag;
    }

    protected final int chooseCentred(Frame frame, DifferenceFunction curve) {
        return chooseCentred(
                frame.samples(), frame.centre(), (int) Math.sqrt((double) range.shortest() * range.longest()), curve);
    }

    protected final int centredStart(int centre, int lag) {
        return centre - Math.min(window - 1, (window + lag - 1) / 2);
    }

    protected final void report(DifferenceFunction curve, int lag, FrameEstimate estimate) {
        estimate.propose(rateHz / curve.period(lag, vertex), 1 - curve.depth(lag));
    }

    protected final Stage dips(String title, String yLabel, DifferenceFunction curve, int chosenLag) {
        return stages.overLags(title, yLabel, range.measuredCount(), lag -> curve.normalised()[lag])
                .withCandidates(stages.lagsMs(range, curve::isDip))
                .withChosen(stages.lagMs(curve.period(chosenLag, vertex)));
    }
}

package org.pitchbench.engine.internal.method.warp;

import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.DifferenceFunction;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.internal.lag.Warp;
import org.pitchbench.engine.internal.method.DipPicker;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Setup;

/** The published method: each frame alone takes the slope whose periodicity function dips lowest. */
final class SlopeSearch extends DipPicker {
    private final double tolerance;
    private final boolean centred;
    private final Warp[] warps;
    private final float[] straightened;
    private DifferenceFunction best;
    private DifferenceFunction trial;

    SlopeSearch(Setup setup, Band band) {
        super(setup, band, Warped.frameMs(setup));
        tolerance = setup.arguments().number(Warped.TOLERANCE);
        centred = setup.arguments().isOn(Warped.CENTRE);
        straightened = new float[window - 1 + reach() - 1];
        best = periodicity.newCurve();
        trial = periodicity.newCurve();
        warps = Warped.warps(setup, band, frameSamples(), straightened.length);
    }

    @Override
    public void judge(Frame frame, FrameEstimate estimate) {
        judge(frame, deepestWarp(frame, warps.length), estimate);
    }

    @Override
    public void guess(Frame frame, FrameEstimate estimate) {
        judge(frame, deepestWarp(frame, 1), estimate);
    }

    private void judge(Frame frame, Warp winner, FrameEstimate estimate) {
        int lag = choose(best);
        if (centred || warps.length == 1) {
            winner.apply(frame.samples(), start(frame), straightened);
            lag = chooseCentred(straightened, window - 1, lag, best);
        }
        report(best, lag, estimate);
        estimate.set(Warped.SLOPE_COLUMN, winner.octavesPerSecond());
        if (probe.wants(frame.index())) {
            show(frame, winner, lag);
        }
    }

    private Warp deepestWarp(Frame frame, int tries) {
        Warp winner = warps[0];
        double deepest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < tries; i++) {
            Warp warp = warps[i];
            warp.apply(frame.samples(), start(frame), 0, periodicity.span(), straightened);
            measure(straightened, 0, trial);
            double depth = trial.exactDepth(trial.lowest(range), vertex);
            if (depth < deepest) {
                deepest = depth;
                winner = warp;
                DifferenceFunction beaten = best;
                best = trial;
                trial = beaten;
            }
        }
        return winner;
    }

    @Override
    protected void measure(float[] samples, int offset, DifferenceFunction curve) {
        periodicity.byCorrelation(samples, offset, curve);
    }

    @Override
    protected int choose(DifferenceFunction curve) {
        int lowest = curve.lowest(range);
        return curve.firstDipUnder(curve.depth(lowest) + tolerance, range, lowest);
    }

    private int frameSamples() {
        return 2 * window - 1;
    }

    private int start(Frame frame) {
        return frame.centre() - (window - 1);
    }

    private void show(Frame frame, Warp winner, int lag) {
        long index = frame.index();
        int lags = range.measuredCount();
        float[] distance = best.distance();
        winner.apply(frame.samples(), start(frame), 0, frameSamples(), straightened);
        probe.show(index, stages.waveform("Frame", frame.samples(), start(frame), frameSamples()));
        String title = "Frame warped for " + Decimals.shortest(Decimals.round(winner.octavesPerSecond(), 4)) + " oct/s";
        probe.show(index, stages.waveform(title, straightened, 0, frameSamples()));
        probe.show(index, stages.overLags("Normalised correlation", "f", lags, at -> 1 - distance[at]));
        probe.show(index, stages.overLags("Distance", "r = 1 − f", lags, at -> distance[at]));
        probe.show(index, dips("Periodicity function", "s", best, lag));
    }
}

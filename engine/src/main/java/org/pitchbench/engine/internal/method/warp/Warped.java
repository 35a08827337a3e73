package org.pitchbench.engine.internal.method.warp;

import java.util.List;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.DifferenceFunction;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.internal.method.DipPicker;
import org.pitchbench.engine.internal.method.FrameLength;
import org.pitchbench.engine.internal.method.FramewiseMethod;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.lag.Warp;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Setup;

/** Straightens a gliding pitch before measuring it, by trying each slope and keeping the most periodic. */
public final class Warped extends FramewiseMethod {
    private static final Parameter FRAME = FrameLength.parameter(50);
    private static final Parameter MAX_SLOPE =
            Parameter.number("max-slope", 10, 0, 40, "steepest glide tried, oct/s; 0 is the unwarped method");
    private static final Parameter SLOPE_STEP =
            Parameter.number("slope-step", 1, 0.1, 20, "step between slopes, oct/s");
    private static final Parameter TOLERANCE =
            Parameter.number("tolerance", 0.1, 0, 1, "a dip at a shorter lag wins if it is this close to the lowest");
    private static final Parameter CENTRE =
            Parameter.toggle("centre", true, "measure the winning warp again with its lag centred on the frame's time");
    private static final Parameter TILT = Parameter.number(
            "tilt",
            600,
            100,
            30_000,
            "the band falls by 6 dB an octave above this, Hz, which weakens a formant's hold");
    private static final int SLOPE_COLUMN = 0;

    public Warped() {
        super(0.75, FRAME, MAX_SLOPE, SLOPE_STEP, TOLERANCE, CENTRE, TILT);
    }

    @Override
    public String name() {
        return "warp";
    }

    @Override
    public String summary() {
        return "periodicity function on a time-warped frame";
    }

    @Override
    public List<String> columns() {
        return List.of("slope");
    }

    @Override
    protected Band band(Setup setup) {
        Band band = super.band(setup);
        return band.isWhole() ? band : band.tiltedAbove(setup.arguments().number(TILT));
    }

    @Override
    protected Judge newJudge(Setup setup, Band band) {
        return new SlopeSearch(setup, band);
    }

    private static final class SlopeSearch extends DipPicker {
        private final double tolerance;
        private final boolean centred;
        private final Warp[] warps;
        private final float[] straightened;
        private DifferenceFunction best;
        private DifferenceFunction trial;

        SlopeSearch(Setup setup, Band band) {
            super(setup, band, FrameLength.of(setup, FRAME, 2, 2));
            double step = setup.arguments().number(SLOPE_STEP);
            tolerance = setup.arguments().number(TOLERANCE);
            centred = setup.arguments().isOn(CENTRE);
            straightened = new float[window - 1 + reach() - 1];
            best = periodicity.newCurve();
            trial = periodicity.newCurve();
            warps = new Warp[2 * (int) (setup.arguments().number(MAX_SLOPE) / step + 1e-9) + 1];
            for (int i = 0; i < warps.length; i++) {
                // From 0 outward, so that a tie goes to the gentler slope.
                int steps = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
                warps[i] = new Warp(steps * step, frameSamples(), straightened.length, band.rateHz());
            }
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
                winner.apply(frame.samples(), start(frame), straightened.length, straightened);
                lag = chooseCentred(straightened, window - 1, lag, best);
            }
            report(best, lag, estimate);
            estimate.set(SLOPE_COLUMN, winner.octavesPerSecond());
            if (probe.wants(frame.index())) {
                show(frame, winner, lag);
            }
        }

        private Warp deepestWarp(Frame frame, int tries) {
            Warp winner = warps[0];
            double deepest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < tries; i++) {
                Warp warp = warps[i];
                warp.apply(frame.samples(), start(frame), periodicity.span(), straightened);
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
            winner.apply(frame.samples(), start(frame), frameSamples(), straightened);
            probe.show(index, stages.waveform("Frame", frame.samples(), start(frame), frameSamples()));
            String title =
                    "Frame warped for " + Decimals.shortest(Decimals.round(winner.octavesPerSecond(), 4)) + " oct/s";
            probe.show(index, stages.waveform(title, straightened, 0, frameSamples()));
            probe.show(index, stages.overLags("Normalised correlation", "f", lags, at -> 1 - distance[at]));
            probe.show(index, stages.overLags("Distance", "r = 1 − f", lags, at -> distance[at]));
            probe.show(index, dips("Periodicity function", "s", best, lag));
        }
    }
}

package org.pitchbench.engine.internal.method.acf;

import java.util.List;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.internal.method.FrameLength;
import org.pitchbench.engine.internal.method.FramewiseMethod;
import org.pitchbench.engine.shared.lag.AutocorrelationPeak;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Setup;

/** The highest peak of the plain autocorrelation. */
public final class Acf extends FramewiseMethod {
    private static final Parameter FRAME = FrameLength.parameter(40);
    private static final Parameter REFINE =
            Parameter.choice("refine", "parabolic", List.of("none", "parabolic"), "how a peak is placed between lags");
    private static final Parameter UNBIAS =
            Parameter.toggle("unbias", true, "remove the tilt toward short lags before refining");

    public Acf() {
        super(0.65, FRAME, REFINE, UNBIAS);
    }

    @Override
    public String name() {
        return "acf";
    }

    @Override
    public String summary() {
        return "highest peak of the plain autocorrelation";
    }

    @Override
    protected Judge newJudge(Setup setup, Band band) {
        int half = band.samples(FrameLength.of(setup, FRAME, 2, 1) / 2);
        LagRange range = LagRange.of(setup, band.rateHz());
        AutocorrelationPeak peaks = new AutocorrelationPeak(2 * half + 1, range);
        boolean parabolic = setup.arguments().text(REFINE).equals("parabolic");
        boolean unbias = setup.arguments().isOn(UNBIAS);
        return new Judge() {
            @Override
            public int reach() {
                return half;
            }

            @Override
            public void judge(Frame frame, FrameEstimate estimate) {
                int start = frame.centre() - half;
                int lag = parabolic
                        ? peaks.lagByRefinedHeight(frame.samples(), start)
                        : peaks.wholeLag(frame.samples(), start);
                if (lag == 0) {
                    return;
                }
                double period = peaks.period(lag, unbias, parabolic);
                estimate.propose(band.rateHz() / period, peaks.periodicity(lag));
                if (setup.probe().wants(frame.index())) {
                    show(frame, period);
                }
            }

            private void show(Frame frame, double period) {
                LagStages stages = new LagStages(band.rateHz());
                float[] curve = peaks.curve();
                setup.probe()
                        .show(
                                frame.index(),
                                stages.waveform("Frame", frame.samples(), frame.centre() - half, 2 * half + 1));
                setup.probe()
                        .show(
                                frame.index(),
                                stages.overLags(
                                                "Autocorrelation",
                                                "r / r[0]",
                                                curve.length,
                                                lag -> curve[lag] / curve[0])
                                        .withCandidates(stages.lagsMs(range, peaks::isPeak))
                                        .withChosen(stages.lagMs(period)));
            }
        };
    }
}

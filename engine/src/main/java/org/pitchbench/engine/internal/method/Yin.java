package org.pitchbench.engine.internal.method;

import org.pitchbench.engine.internal.frame.Estimate;
import org.pitchbench.engine.internal.frame.Frame;
import org.pitchbench.engine.internal.lag.DipCurve;
import org.pitchbench.engine.internal.signal.Band;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Setup;

/** De Cheveigné and Kawahara's YIN (2002), steps 2 to 5. */
public final class Yin extends JudgingMethod {
    private static final Parameter FRAME = FrameLength.parameter(50);
    private static final Parameter THRESHOLD =
            Parameter.number("threshold", 0.1, 0, 1, "the first dip under this wins; with none, the lowest does");

    public Yin() {
        super(0.7, FRAME, THRESHOLD);
    }

    @Override
    public String name() {
        return "yin";
    }

    @Override
    public String summary() {
        return "first deep dip of the normalised difference function";
    }

    @Override
    Judge newJudge(Setup setup, Band band) {
        double threshold = setup.arguments().number(THRESHOLD);
        return new DipJudge(setup, band, FrameLength.of(setup, FRAME, 2, 2)) {
            private final DipCurve latest = periodicity.newCurve();

            @Override
            void measure(float[] samples, int offset, DipCurve curve) {
                periodicity.byDifference(samples, offset, curve);
            }

            @Override
            int choose(DipCurve curve) {
                int first = curve.firstDipUnder(threshold, range, range.longest());
                return first < range.longest() ? first : curve.lowest(range);
            }

            @Override
            public void judge(Frame frame, Estimate estimate) {
                int lag = chooseCentred(frame, latest);
                report(latest, lag, estimate);
                if (probe.wants(frame.index())) {
                    probe.show(
                            frame.index(),
                            stages.waveform("Frame", frame.samples(), centredStart(frame.centre(), lag), window + lag));
                    probe.show(
                            frame.index(),
                            stages.overLags(
                                    "Difference function",
                                    "d / (2 × energy)",
                                    range.measuredCount(),
                                    at -> latest.distance()[at]));
                    probe.show(frame.index(), dips("Cumulative mean normalised difference", "d′", latest, lag));
                }
            }
        };
    }
}

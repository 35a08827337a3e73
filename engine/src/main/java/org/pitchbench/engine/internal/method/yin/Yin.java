package org.pitchbench.engine.internal.method.yin;

import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.DifferenceFunction;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.internal.method.DipPicker;
import org.pitchbench.engine.internal.method.FrameLength;
import org.pitchbench.engine.internal.method.FramewiseMethod;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Setup;

/** De Cheveigné and Kawahara's YIN (2002), steps 2 to 5. */
public final class Yin extends FramewiseMethod {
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
    protected Judge newJudge(Setup setup, Band band) {
        double threshold = setup.arguments().number(THRESHOLD);
        return new DipPicker(setup, band, FrameLength.of(setup, FRAME, 2, 2)) {
            private final DifferenceFunction latest = periodicity.newCurve();

            @Override
            protected void measure(float[] samples, int offset, DifferenceFunction curve) {
                periodicity.byDifference(samples, offset, curve);
            }

            @Override
            protected int choose(DifferenceFunction curve) {
                int first = curve.firstDipUnder(threshold, range, range.longest());
                return first < range.longest() ? first : curve.lowest(range);
            }

            @Override
            public void judge(Frame frame, FrameEstimate estimate) {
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

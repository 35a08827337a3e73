package org.pitchbench.engine.internal.method.mpm;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Correlator;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.lag.Energy;
import org.pitchbench.engine.internal.method.FrameLength;
import org.pitchbench.engine.internal.method.FramewiseMethod;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Setup;

/** McLeod and Wyvill's pitch method (2005). */
public final class Mpm extends FramewiseMethod {
    private static final Parameter FRAME = FrameLength.parameter(40);
    private static final Parameter CUTOFF =
            Parameter.number("cutoff", 0.9, 0.5, 1, "the first key maximum over this share of the highest wins");

    public Mpm() {
        super(0.7, FRAME, CUTOFF);
    }

    @Override
    public String name() {
        return "mpm";
    }

    @Override
    public String summary() {
        return "first high key maximum of the normalised square difference";
    }

    @Override
    protected Judge newJudge(Setup setup, Band band) {
        return new KeyMaxima(setup, band);
    }

    private static final class KeyMaxima implements Judge {
        private final int rateHz;
        private final int half;
        private final int frameSamples;
        private final double cutoff;
        private final LagRange range;
        private final Probe probe;
        private final Correlator correlator;
        private final Energy energy;
        private final PeakInterpolator vertex = new PeakInterpolator();
        private final float[] curve;
        private final int[] keys;

        KeyMaxima(Setup setup, Band band) {
            rateHz = band.rateHz();
            half = band.samples(FrameLength.of(setup, FRAME, 2, 1) / 2);
            frameSamples = 2 * half + 1;
            cutoff = setup.arguments().number(CUTOFF);
            range = LagRange.of(setup, rateHz);
            probe = setup.probe();
            curve = new float[range.measuredCount()];
            keys = new int[curve.length];
            correlator = Correlator.fastest(frameSamples, curve.length);
            energy = new Energy(frameSamples);
        }

        @Override
        public int reach() {
            return half;
        }

        @Override
        public void judge(Frame frame, FrameEstimate estimate) {
            measure(frame.samples(), frame.centre() - half);
            int count = findKeyMaxima();
            if (count == 0) {
                return;
            }
            double highest = 0;
            for (int i = 0; i < count; i++) {
                highest = Math.max(highest, height(keys[i]));
            }
            int first = 0;
            while (height(keys[first]) < cutoff * highest) {
                first++;
            }
            vertex.refine(curve, keys[first], curve.length);
            estimate.propose(rateHz / vertex.position(), vertex.value());
            if (probe.wants(frame.index())) {
                show(frame, count);
            }
        }

        private void measure(float[] samples, int start) {
            correlator.autocorrelate(samples, start, curve);
            energy.measure(samples, start, frameSamples);
            for (int lag = 0; lag < curve.length; lag++) {
                int terms = frameSamples - lag;
                double norm = terms > 0 ? energy.of(0, terms) + energy.of(lag, terms) : 0;
                curve[lag] = norm > 0 ? (float) (2 * curve[lag] / norm) : 0;
            }
        }

        /** The highest peak of each positive lobe after the first, within the range. */
        private int findKeyMaxima() {
            int lag = 1;
            while (lag <= range.longest() && curve[lag] > 0) {
                lag++;
            }
            int count = 0;
            boolean lobeHasKey = false;
            for (lag = Math.max(lag, range.shortest()); lag <= range.longest(); lag++) {
                if (curve[lag] <= 0) {
                    lobeHasKey = false;
                } else if (curve[lag] > curve[lag - 1] && curve[lag] >= curve[lag + 1]) {
                    if (!lobeHasKey) {
                        keys[count++] = lag;
                    } else if (height(lag) > height(keys[count - 1])) {
                        keys[count - 1] = lag;
                    }
                    lobeHasKey = true;
                }
            }
            return count;
        }

        private double height(int lag) {
            return PeakInterpolator.parabolicValue(curve[lag - 1], curve[lag], curve[lag + 1]);
        }

        private void show(Frame frame, int keyCount) {
            LagStages stages = new LagStages(rateHz);
            probe.show(frame.index(), stages.waveform("Frame", frame.samples(), frame.centre() - half, frameSamples));
            probe.show(
                    frame.index(),
                    stages.overLags("Normalised square difference", "n′", curve.length, lag -> curve[lag])
                            .withCandidates(Arrays.stream(keys, 0, keyCount)
                                    .mapToObj(stages::lagMs)
                                    .toList())
                            .withChosen(stages.lagMs(vertex.position())));
        }
    }
}

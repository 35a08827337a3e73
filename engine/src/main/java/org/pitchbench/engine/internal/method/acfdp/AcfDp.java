package org.pitchbench.engine.internal.method.acfdp;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.DecisionDelay;
import org.pitchbench.engine.dsp.FrameAnalysis;
import org.pitchbench.engine.dsp.FrameConsumer;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.internal.method.BandPass;
import org.pitchbench.engine.internal.method.FrameLength;
import org.pitchbench.engine.internal.method.Voicing;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** The plain autocorrelation with every lag a candidate, and the path of least cost through them. */
public final class AcfDp implements Method {
    private static final Parameter PRESET = Parameter.choice(
            "preset", "standard", List.of("standard", "original"), "original restores the published settings");
    private static final Parameter FRAME = FrameLength.parameter(30);
    private static final Parameter FIT =
            Parameter.toggle("fit", true, "refuse a frame that cannot hold the longest period");
    private static final Parameter WEIGHT =
            Parameter.number("weight", 0.03, 0.001, 10_000, "worth of the correlation against a change of F0");
    private static final Parameter NORM = Parameter.choice(
            "norm",
            "frame",
            List.of("frame", "recording"),
            "scale r by each frame's energy, or by the recording's span");
    private static final Parameter DIVISOR = Parameter.choice(
            "divisor", "fixed", List.of("fixed", "rate"), "divide a change of F0 by 16,000 Hz, or by the input's rate");
    private static final Parameter REFINE = Parameter.choice(
            "refine", "parabolic", List.of("none", "parabolic"), "how a lag on a peak is placed between lags");
    private static final Parameter SHOULDER = Parameter.choice(
            "shoulder", "drop", List.of("drop", "keep"), "whether the slope down from lag 0 counts as correlation");
    private static final Parameter THRESHOLD = Voicing.threshold(0.65);

    /** The longest lag keeps over a third of its terms, and the frame stays short enough for lively speech. */
    private static final double DEFAULT_PERIODS = 1.6;

    private static final double FIXED_DIVISOR_HZ = 16_000;
    private static final double WEIGHT_HOP_SECONDS = 0.01;

    @Override
    public String name() {
        return "acf-dp";
    }

    @Override
    public String summary() {
        return "autocorrelation with a least-cost path over every lag";
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(
                        List.of(PRESET, FRAME, FIT, WEIGHT, NORM, DIVISOR, REFINE, SHOULDER),
                        Voicing.parameters(THRESHOLD),
                        BandPass.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Map<String, String> presets() {
        return Map.of(
                "original",
                "frame=10,fit=off,weight=10,norm=recording,divisor=rate,refine=none,shoulder=keep,voicing=off,band=off");
    }

    @Override
    public List<String> statistics() {
        return List.of("peak", "span of the autocorrelation");
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        Arguments arguments = setup.arguments();
        Band band = BandPass.of(setup);
        double frameMs = FrameLength.of(setup, FRAME, DEFAULT_PERIODS, arguments.isOn(FIT) ? 1 : 0);
        EveryLag.Shape shape = new EveryLag.Shape(
                band,
                band.samples(frameMs),
                LagRange.of(setup, band.rateHz()),
                arguments.text(DIVISOR).equals("rate") ? setup.sampleRateHz() : FIXED_DIVISOR_HZ,
                arguments.text(REFINE).equals("parabolic"),
                arguments.text(SHOULDER).equals("keep"));
        Voicing voicing = new Voicing(arguments, THRESHOLD, band, shape.reach());
        Span span = new Span();
        boolean perFrame = arguments.text(NORM).equals("frame");
        if (!perFrame && setup.recording().isPresent()) {
            Analysis firstPass = new FrameAnalysis<>(
                    setup, band, shape.reach(), () -> new EveryLag(shape, voicing, Probe.NONE), span);
            setup.recording().get().replay(firstPass::push);
            firstPass.finish();
        }
        double weight = arguments.number(WEIGHT) * setup.hopSeconds() / WEIGHT_HOP_SECONDS;
        Candidates states = new Candidates(shape.lagCount());
        PathSearch path = DecisionDelay.search(
                setup,
                shape.lagCount(),
                new DistanceSweeps(),
                (frame, state) ->
                        rows.add(frame.f0Hz(state), EveryLag.isVoiced(frame, state), frame.confidence(state)));
        FrameConsumer<EveryLag.Lags> scaled = new FrameConsumer<>() {
            @Override
            public void next(EveryLag.Lags lags) {
                span.next(lags);
                lags.asStates(weight, perFrame ? lags.highest : span.highest - span.lowest, states);
                path.next(states);
            }

            @Override
            public void finish() {
                path.finish();
            }

            @Override
            public int delayFrames() {
                return path.delayFrames();
            }
        };
        return new FrameAnalysis<>(
                setup, band, shape.reach(), () -> new EveryLag(shape, voicing, setup.probe()), scaled);
    }

    /** The extremes of the autocorrelation so far, which after a first pass are those of the recording. */
    private static final class Span implements FrameConsumer<EveryLag.Lags> {
        double lowest;
        double highest;

        @Override
        public void next(EveryLag.Lags lags) {
            lowest = Math.min(lowest, lags.lowest);
            highest = Math.max(highest, lags.highest);
        }
    }
}

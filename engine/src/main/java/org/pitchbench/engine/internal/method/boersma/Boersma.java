package org.pitchbench.engine.internal.method.boersma;

import java.util.List;
import java.util.Map;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.DecisionDelay;
import org.pitchbench.engine.dsp.FrameAnalysis;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.internal.method.Voicing;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Boersma (1993): peaks of the window-corrected autocorrelation, joined by a path search. */
public final class Boersma implements Method {
    private static final Parameter PRESET =
            Parameter.choice("preset", "paper", List.of("paper", "praat"), "whose thresholds and costs to start from");
    private static final Parameter VOICING =
            Parameter.number("voicing", 0.4, 0, 1, "strength of the unvoiced candidate");
    private static final Parameter SILENCE =
            Parameter.number("silence", 0.05, 0, 1, "share of the signal's peak under which a frame tends to unvoiced");
    private static final Parameter OCTAVE =
            Parameter.number("octave", 0.01, 0, 1, "strength that a candidate gains for each octave up");
    private static final Parameter OCTAVE_FROM = Parameter.choice(
            "octave-from", "min", List.of("min", "max"), "end of the range at which the octave term is 0");
    private static final Parameter OCTAVE_JUMP =
            Parameter.number("octave-jump", 0.2, 0, 5, "cost of a jump of one octave, at a hop of 10 ms");
    private static final Parameter VOICED_UNVOICED =
            Parameter.number("voiced-unvoiced", 0.2, 0, 5, "cost of a change of voicing, at a hop of 10 ms");
    private static final Parameter CANDIDATES =
            Parameter.integer("candidates", 15, 2, 100, "most candidates in a frame, the unvoiced one among them");
    private static final Parameter PERIODS =
            Parameter.number("periods", 3, 3, 8, "longest periods in a frame; the paper takes 6 for hnr");
    private static final Parameter UPSAMPLE =
            Parameter.toggle("upsample", false, "taper the spectrum's top and double the rate first");

    private static final int HNR_COLUMN = 0;

    /** Holds the ratio within ±60 dB; single precision tells no more. */
    private static final double LEAST_SHARE = 1e-6;

    @Override
    public String name() {
        return "boersma";
    }

    @Override
    public String summary() {
        return "window-corrected autocorrelation with a path search, as in Praat";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                PRESET,
                VOICING,
                SILENCE,
                OCTAVE,
                OCTAVE_FROM,
                OCTAVE_JUMP,
                VOICED_UNVOICED,
                CANDIDATES,
                PERIODS,
                UPSAMPLE);
    }

    @Override
    public Map<String, String> presets() {
        return Map.of("praat", "voicing=0.45,silence=0.03,octave-from=max,octave-jump=0.35,voiced-unvoiced=0.14");
    }

    @Override
    public List<String> columns() {
        return List.of("hnr");
    }

    @Override
    public List<String> statistics() {
        return Voicing.STATISTICS;
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        return setup.arguments().isOn(UPSAMPLE)
                ? new SoftUpsampling(setup, doubled -> analysis(doubled, rows))
                : analysis(setup, rows);
    }

    private static Analysis analysis(Setup setup, Rows rows) {
        Strengths strengths = strengths(setup);
        int capacity = setup.arguments().integer(CANDIDATES);
        int half = (int) Math.ceil(setup.arguments().number(PERIODS) / 2 * setup.sampleRateHz() / setup.minHz());
        PathSearch path =
                DecisionDelay.search(setup, capacity, strengths.transitions(setup.hopSeconds()), (frame, state) -> {
                    rows.set(HNR_COLUMN, harmonicsToNoiseDb(frame.extra(state)));
                    rows.add(frame.f0Hz(state), frame.isVoiced(state), frame.confidence(state));
                });
        return new FrameAnalysis<>(
                setup,
                Band.whole(setup.sampleRateHz()),
                half,
                () -> new PeakCandidates(setup, half, capacity, strengths),
                path);
    }

    private static Strengths strengths(Setup setup) {
        Arguments arguments = setup.arguments();
        return new Strengths(
                arguments.number(VOICING),
                arguments.number(SILENCE),
                arguments.number(OCTAVE),
                PeakCandidates.octaves(arguments.text(OCTAVE_FROM).equals("min") ? setup.minHz() : setup.maxHz()),
                arguments.number(OCTAVE_JUMP),
                arguments.number(VOICED_UNVOICED));
    }

    private static double harmonicsToNoiseDb(double periodicShare) {
        return 10 * StrictMath.log10(Math.max(LEAST_SHARE, periodicShare) / Math.max(LEAST_SHARE, 1 - periodicShare));
    }
}

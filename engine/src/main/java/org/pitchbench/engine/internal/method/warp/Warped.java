package org.pitchbench.engine.internal.method.warp;

import java.util.Arrays;
import java.util.List;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.DecisionDelay;
import org.pitchbench.engine.dsp.FrameAnalysis;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.dsp.Transitions;
import org.pitchbench.engine.internal.lag.Warp;
import org.pitchbench.engine.internal.method.FrameLength;
import org.pitchbench.engine.internal.method.FramewiseMethod;
import org.pitchbench.engine.internal.method.Voicing;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Straightens a gliding pitch before measuring it, by trying each slope and keeping the most periodic. */
public final class Warped extends FramewiseMethod {
    private static final Parameter FRAME = FrameLength.parameter(50);
    private static final Parameter MAX_SLOPE =
            Parameter.number("max-slope", 10, 0, 40, "steepest glide tried, oct/s; 0 is the unwarped method");
    private static final Parameter SLOPE_STEP =
            Parameter.number("slope-step", 1, 0.1, 20, "step between slopes, oct/s");
    static final Parameter TOLERANCE = Parameter.number(
            "tolerance", 0.1, 0, 1, "a shorter dip wins if it is this close to the lowest; on a path, for each octave");
    static final Parameter CENTRE =
            Parameter.toggle("centre", true, "measure the winning warp again with its lag centred on the frame's time");
    private static final Parameter TILT = Parameter.number(
            "tilt",
            600,
            100,
            30_000,
            "the band falls by 6 dB an octave above this, Hz, which weakens a formant's hold");
    private static final Parameter PATH = Parameter.toggle(
            "path", true, "search a path over periods and slopes; off judges each frame alone, as published");
    static final Parameter SEARCH = Parameter.choice(
            "search",
            "every",
            List.of("every", "coarse"),
            "on a path: try every slope, or every third and then the best one's neighbours");
    static final Parameter SLOPE_COST =
            Parameter.number("slope-cost", 0.02, 0, 1, "on a path: share by which a dip's cost grows for each oct/s");
    private static final Parameter OCTAVE_JUMP =
            Parameter.number("octave-jump", 0.7, 0, 10, "on a path: cost of an octave that the slopes do not explain");
    private static final Parameter VOICED_UNVOICED =
            Parameter.number("voiced-unvoiced", 0.4, 0, 5, "on a path: cost of a change of voicing");
    private static final Parameter PERIODICITY_ON_A_PATH = Voicing.threshold(0.5);

    /** A frame that is judged alone has no neighbours to vouch for it, and needs more. */
    private static final double PERIODICITY_ALONE = 0.75;

    private static final double STANDARD_HOP_SECONDS = 0.01;
    static final int SLOPE_COLUMN = 0;

    public Warped() {
        super(
                PERIODICITY_ON_A_PATH,
                FRAME,
                MAX_SLOPE,
                SLOPE_STEP,
                TOLERANCE,
                CENTRE,
                TILT,
                PATH,
                SEARCH,
                SLOPE_COST,
                OCTAVE_JUMP,
                VOICED_UNVOICED);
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

    @Override
    public Analysis start(Setup setup, Rows rows) {
        Arguments given = setup.arguments();
        if (!given.isOn(PATH)) {
            return judgeEachFrame(setup, rows, Voicing.threshold(PERIODICITY_ALONE));
        }
        Band band = band(setup);
        PathSearch path = DecisionDelay.search(setup, SlopeCandidates.CAPACITY, transitions(setup), (frame, state) -> {
            rows.set(SLOPE_COLUMN, frame.extra(state));
            rows.add(frame.f0Hz(state), frame.isVoiced(state), frame.confidence(state));
        });
        SlopeGrid grid = SlopeGrid.of(setup, band);
        Voicing voicing = new Voicing(given, PERIODICITY_ON_A_PATH, band, grid.reach());
        return new FrameAnalysis<>(setup, band, grid.reach(), () -> new SlopeCandidates(setup, grid, voicing), path);
    }

    /** A move costs nothing if it is the one that the slopes at its two ends predict. */
    private static Transitions transitions(Setup setup) {
        double hopSeconds = setup.hopSeconds();
        double scale = STANDARD_HOP_SECONDS / hopSeconds;
        double perOctave = scale * setup.arguments().number(OCTAVE_JUMP);
        double perChange = scale * setup.arguments().number(VOICED_UNVOICED);
        return Transitions.everyPair((from, i, to, j) -> {
            if (from.isVoiced(i) != to.isVoiced(j)) {
                return perChange;
            }
            double predicted = (from.extra(i) + to.extra(j)) / 2 * hopSeconds;
            return to.isVoiced(j) ? perOctave * Math.abs(to.position(j) - from.position(i) - predicted) : 0;
        });
    }

    static double frameMs(Setup setup) {
        return FrameLength.of(setup, FRAME, 2, 2);
    }

    /** From slope 0 outward, so that a tie goes to the gentler one. Each makes {@code count} samples. */
    static Warp[] warps(Setup setup, Band band, int frameSamples, int count) {
        double step = setup.arguments().number(SLOPE_STEP);
        Warp[] warps = new Warp[2 * (int) (setup.arguments().number(MAX_SLOPE) / step + 1e-9) + 1];
        Arrays.setAll(warps, i -> new Warp(SlopeGrid.steps(i) * step, frameSamples, count, band.rateHz()));
        return warps;
    }
}

package org.pitchbench.accuracy.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchbench.accuracy.internal.diagnosis.Breakdown;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.internal.diagnosis.Histogram;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep;
import org.pitchbench.accuracy.internal.diagnosis.ThresholdSweep;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.ScoreText;

/** The breakdowns and sweeps as figures and tables. */
public final class ErrorFigures {
    private static final Axis F1 = Axis.linear("F1 (%)");
    private static final Axis FRAMES = Axis.log("Frames (%), from 0.01 up");
    private static final double LEAST_SHARE = 1e-4;
    private static final String PITCH = "Reference F0 (Hz)";
    private static final String SLOPE = "Reference slope, up or down (oct/s)";

    private final Plan plan;
    private final Results results;
    private final List<ScoreRow> ranking;
    private final List<String> variants;
    private final List<TestSet> scored;
    private final Slices slices;

    public ErrorFigures(Plan plan, Results results, List<ScoreRow> ranking) {
        this.plan = plan;
        this.results = results;
        this.ranking =
                ranking.stream().filter(row -> !Double.isNaN(row.pooled().f1())).toList();
        this.variants = this.ranking.stream().map(ScoreRow::variant).toList();
        this.scored = plan.testSets().stream()
                .filter(testSet -> !results.recordings(
                                testSet.cell(ranking.get(0).variant()))
                        .isEmpty())
                .toList();
        this.slices = new Slices(scored, results, variants);
    }

    public List<FigureGroup> all() {
        if (variants.isEmpty()) {
            return List.of();
        }
        List<FigureGroup> figureGroups = new ArrayList<>(List.of(ratios(), breakdowns(), fineError()));
        thresholds().ifPresent(figureGroups::add);
        figureGroups.add(offsets());
        return figureGroups;
    }

    private FigureGroup ratios() {
        double[] ratios = Arrays.stream(new Diagnosis().ratios().cents())
                .map(cents -> Math.pow(2, cents / Cents.OCTAVE))
                .toArray();
        return figureGroup(
                "Estimate over reference",
                "The histogram counts the frames that are voiced in both tracks, in bins of a semitone. A peak at 0.5"
                        + " or 0.33 is a subharmonic, and one at 2 or 3 is a harmonic. An octave error is a gross error"
                        + " that lies close to a whole number of octaves.",
                List.of(),
                slices.lines(
                        "Histogram of estimate over reference",
                        Axis.log("Estimated F0 / reference F0"),
                        FRAMES,
                        ratios,
                        each -> floored(each.ratios())),
                slices.binned(
                        "Octave errors by pitch",
                        Breakdown.PITCH,
                        PITCH,
                        "Octave errors (%)",
                        each -> each.shares(
                                Breakdown.PITCH, Set.of(FrameError.OCTAVE_UP, FrameError.OCTAVE_DOWN)::contains)));
    }

    /** A logarithmic axis has no 0, and a full bin between two empty ones would be a dot instead of a peak. */
    private static double[] floored(Histogram histogram) {
        return Arrays.stream(histogram.shares())
                .map(share -> Math.max(LEAST_SHARE, share))
                .toArray();
    }

    private FigureGroup breakdowns() {
        return figureGroup(
                "Errors by pitch, slope and voicing boundary",
                "A frame is wrong unless it is a hit or rightly unvoiced. The figures by pitch and slope count the"
                        + " reference's voiced frames, and the last figure counts all frames. A test set is left out of"
                        + " a bin in which it has under " + Diagnosis.LEAST_FRAMES + " frames.",
                List.of(),
                wrong("Wrong frames by pitch", Breakdown.PITCH, PITCH),
                wrong("Wrong frames by slope", Breakdown.SLOPE, SLOPE),
                slices.binned(
                        "Near misses by slope",
                        Breakdown.SLOPE,
                        SLOPE,
                        "Near misses (%)",
                        each -> each.shares(Breakdown.SLOPE, FrameError.NEAR::equals)),
                wrong("Wrong frames near a voicing boundary", Breakdown.BOUNDARY_DISTANCE, "Distance (ms)"));
    }

    private Figure wrong(String title, Breakdown breakdown, String axis) {
        return slices.binned(
                title, breakdown, axis, "Wrong frames (%)", each -> each.shares(breakdown, FrameError::isWrong));
    }

    private FigureGroup fineError() {
        return figureGroup(
                "Fine error",
                "The figure shows how far the estimate lies from the reference when both are voiced, in bins of 4"
                        + " cents. Positive is sharp. The table leaves out gross errors.",
                List.of(scoreTable(Score.FINE_BIAS_CENTS, Score.FINE_SD_CENTS, Score.FINE_MAE_CENTS)),
                slices.lines(
                        "Spread of fine error",
                        Axis.linear("Error (cents)"),
                        FRAMES,
                        new Diagnosis().fineErrors().cents(),
                        each -> floored(each.fineErrors())));
    }

    private Optional<FigureGroup> thresholds() {
        List<String> graded = variants.stream()
                .filter(variant -> results.diagnosis(
                                scored.stream().map(each -> each.cell(variant)).toList())
                        .thresholds()
                        .isGraded())
                .toList();
        if (graded.isEmpty()) {
            return Optional.empty();
        }
        Slices sweeps = new Slices(scored, results, graded);
        double[] thresholds = ThresholdSweep.thresholds();
        return Optional.of(figureGroup(
                "The voicing threshold",
                "Each variant's own voicing decision is set aside here: a frame is voiced if it has a pitch or a guess,"
                        + " and its confidence reaches the threshold. A curve's peak therefore differs from the ranked"
                        + " F1. It is lower if the variant decides by more than its confidence, such as by a path"
                        + " through time, and higher if its own threshold is off. A peak is also chosen on the"
                        + " recordings that it is scored on; \"What to fix\" gives the F1 on other recordings. Variants"
                        + " that give no confidence are left out.",
                List.of(),
                sweeps.curves(
                        "Voicing trade-off",
                        Axis.log("False alarms (% of unvoiced frames)"),
                        Axis.linear("Recall (% of voiced frames)"),
                        thresholds.length,
                        each -> each.thresholds().falseAlarm(),
                        each -> each.thresholds().recall()),
                sweeps.lines(
                        "F1 by threshold",
                        Axis.linear("Threshold on confidence (0 to 1)"),
                        F1,
                        thresholds,
                        each -> each.thresholds().f1())));
    }

    private FigureGroup offsets() {
        List<TestSet> clearest =
                plan.clearest().stream().filter(scored::contains).toList();
        Table best = Table.withRowsOf(variants)
                .add("variant", variant -> variant)
                .addEach(clearest, testSet -> testSet.corpus().name(), (variant, testSet) -> {
                    OffsetSweep sweep = Offsets.sweep(results, testSet, variant);
                    return sweep.isSharp() ? Integer.toString(sweep.bestLateMs()) : ScoreText.UNDEFINED;
                })
                .titled("The offset that fits best (ms late)");
        return figureGroup(
                "Time offset",
                "The figure gives the F1 if each track were taken to be late by some time, and moved back by that much."
                        + " A peak away from 0 means that the variant or the reference is out of time, or that a room"
                        + " delays the sound. The table uses clean audio where there is any. A dash marks a corpus"
                        + " whose pitch is too steady to tell.",
                List.of(best),
                slices.lines(
                        "F1 by offset",
                        Axis.linear("Taken to be late by (ms)"),
                        F1,
                        OffsetSweep.lateMs(),
                        each -> each.offsets().f1()));
    }

    private Table scoreTable(Score... scores) {
        return Table.withRowsOf(ranking)
                .add("variant", ScoreRow::variant)
                .addEach(
                        List.of(scores),
                        score -> ScoreText.label(score.key()),
                        (row, score) -> ScoreText.number(row.pooled().get(score), 2))
                .titled("Over every corpus and condition");
    }

    private static FigureGroup figureGroup(String title, String text, List<Table> tables, Figure... figures) {
        return new FigureGroup(FigureGroup.Section.ERRORS, title, text, tables, List.of(figures));
    }
}

package org.pitchbench.accuracy.shared.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.internal.diagnosis.Breakdown;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep;
import org.pitchbench.accuracy.internal.diagnosis.ThresholdSweep;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Series.Style;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.text.ScoreText;
import org.pitchbench.scores.Score;

/** The breakdowns and sweeps as figures and tables, with frames pooled over every corpus and condition. */
final class ErrorFigures {
    private static final Axis F1 = Axis.linear("F1 (%)");
    private static final String PITCH = "Reference F0 (Hz)";

    private final ComparisonPlan comparison;
    private final Results results;
    private final List<ScoreRow> ranking;
    private final Map<String, Diagnosis> diagnoses = new LinkedHashMap<>();

    ErrorFigures(ComparisonPlan comparison, Results results, List<ScoreRow> ranking) {
        this.comparison = comparison;
        this.results = results;
        this.ranking = ranking;
        for (ScoreRow row : ranking) {
            diagnoses.put(
                    row.variant(),
                    results.diagnosis(comparison.testSets().stream()
                            .map(testSet -> testSet.cell(row.variant()))
                            .toList()));
        }
    }

    List<FigureGroup> all() {
        List<FigureGroup> figureGroups = new ArrayList<>(List.of(breakdowns(), octaves(), fineError()));
        if (diagnoses.values().stream().anyMatch(each -> each.thresholds().isGraded())) {
            figureGroups.add(thresholds());
        }
        figureGroups.add(offsets());
        return figureGroups;
    }

    private FigureGroup breakdowns() {
        return figureGroup(
                "Errors by pitch, slope and voicing boundary",
                "A frame is wrong unless it is a hit or rightly unvoiced. The first two figures count the reference's"
                        + " voiced frames, and the third all frames. Every corpus and condition is pooled.",
                List.of(),
                wrong("By pitch", Breakdown.PITCH, PITCH),
                wrong("By slope", Breakdown.SLOPE, "Reference slope, up or down (oct/s)"),
                wrong("By distance from a voicing boundary", Breakdown.BOUNDARY_DISTANCE, "Distance (ms)"));
    }

    private Figure wrong(String title, Breakdown breakdown, String axis) {
        return binned(title, breakdown, axis, "Wrong frames (%)", diagnosis -> diagnosis.wrongShares(breakdown));
    }

    private Figure binned(String title, Breakdown breakdown, String x, String y, Function<Diagnosis, double[]> shares) {
        List<String> bins = breakdown.binNames();
        double[] places = IntStream.range(0, bins.size()).asDoubleStream().toArray();
        return new Figure(
                title, Axis.categories(x, bins), Axis.linear(y), lines(Style.LINE_AND_POINTS, places, shares));
    }

    private FigureGroup octaves() {
        return figureGroup(
                "Octave errors",
                "An octave error is a gross error within 50 cents of a whole number of octaves. The table counts frames"
                        + " that are voiced in both tracks, and the figure the reference's voiced frames.",
                List.of(scoreTable(Score.OCTAVE_UP, Score.OCTAVE_DOWN, Score.GROSS_PITCH_ERROR)),
                binned(
                        "Octave errors by pitch",
                        Breakdown.PITCH,
                        PITCH,
                        "Octave errors (%)",
                        diagnosis -> diagnosis.octaveShares(Breakdown.PITCH)));
    }

    private FigureGroup fineError() {
        return figureGroup(
                "Fine error",
                "How far the estimate lies from the reference when both are voiced, in bins of 4 cents. Positive is"
                        + " sharp. The table leaves out gross errors.",
                List.of(scoreTable(Score.FINE_BIAS_CENTS, Score.FINE_SD_CENTS, Score.FINE_MAE_CENTS)),
                new Figure(
                        "Spread of fine error",
                        Axis.linear("Error (cents)"),
                        Axis.log("Frames (%)"),
                        lines(Style.LINE, Diagnosis.fineErrorCents(), Diagnosis::fineErrorShares)));
    }

    private FigureGroup thresholds() {
        double[] thresholds = ThresholdSweep.thresholds();
        List<Series> tradeOff = new ArrayList<>();
        List<Series> f1 = new ArrayList<>();
        diagnoses.forEach((variant, diagnosis) -> {
            ThresholdSweep sweep = diagnosis.thresholds();
            if (sweep.isGraded()) {
                tradeOff.add(Series.of(variant, Style.LINE, percent(sweep.falseAlarm()), percent(sweep.recall())));
                f1.add(Series.of(variant, Style.LINE, thresholds, percent(sweep.f1())));
            }
        });
        return figureGroup(
                "The voicing threshold",
                "Each variant's own voicing is set aside here: a frame is voiced if it has a pitch or a guess, and its"
                        + " confidence reaches the threshold. Variants that give no confidence are left out.",
                List.of(),
                new Figure(
                        "Voicing trade-off",
                        Axis.log("False alarms (% of unvoiced frames)"),
                        Axis.linear("Recall (% of voiced frames)"),
                        tradeOff),
                new Figure("F1 by threshold", Axis.linear("Threshold on confidence (0 to 1)"), F1, f1));
    }

    private FigureGroup offsets() {
        List<TestSet> testSets = Offsets.clearest(comparison).stream()
                .filter(testSet -> !results.recordings(
                                testSet.cell(ranking.get(0).variant()))
                        .isEmpty())
                .toList();
        List<String> header = new ArrayList<>(List.of("variant"));
        testSets.forEach(testSet -> header.add(testSet.corpus().name()));
        List<List<String>> rows = new ArrayList<>();
        List<Series> lines = new ArrayList<>();
        for (String variant : diagnoses.keySet()) {
            List<String> row = new ArrayList<>(List.of(variant));
            OffsetSweep all = new OffsetSweep();
            for (TestSet testSet : testSets) {
                OffsetSweep sweep = Offsets.sweep(results, testSet, variant);
                row.add(sweep.isSharp() ? Integer.toString(sweep.bestLateMs()) : ScoreText.UNDEFINED);
                all.add(sweep);
            }
            rows.add(row);
            lines.add(Series.of(variant, Style.LINE, OffsetSweep.lateMs(), percent(all.f1())));
        }
        return figureGroup(
                "Time offset",
                "F1 if each track were taken to be late by some time, and moved back by that much. A peak away from 0"
                        + " means that the variant or the reference is out of time. Clean audio is used where there is"
                        + " any. A dash marks a corpus whose pitch is too steady to tell.",
                List.of(new Table("The offset that fits best (ms late)", header, rows)),
                new Figure("F1 by offset", Axis.linear("Taken to be late by (ms)"), F1, lines));
    }

    private Table scoreTable(Score... scores) {
        List<String> header = new ArrayList<>(List.of("variant"));
        Arrays.stream(scores).forEach(score -> header.add(ScoreText.label(score.key())));
        List<List<String>> rows = new ArrayList<>();
        for (ScoreRow row : ranking) {
            List<String> cells = new ArrayList<>(List.of(row.variant()));
            for (Score score : scores) {
                cells.add(ScoreText.number(
                        (score.isRate() ? 100 : 1) * row.pooled().get(score.key()), 2));
            }
            rows.add(cells);
        }
        return new Table("", header, rows);
    }

    private List<Series> lines(Style style, double[] x, Function<Diagnosis, double[]> shares) {
        return diagnoses.entrySet().stream()
                .map(each -> Series.of(each.getKey(), style, x, percent(shares.apply(each.getValue()))))
                .toList();
    }

    private static double[] percent(double[] shares) {
        return Arrays.stream(shares).map(share -> 100 * share).toArray();
    }

    private static FigureGroup figureGroup(String title, String text, List<Table> tables, Figure... figures) {
        return new FigureGroup(FigureGroup.Section.ERRORS, title, text, tables, List.of(figures));
    }
}

package org.pitchbench.accuracy.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.internal.stats.Jackknife;
import org.pitchbench.accuracy.internal.stats.PairedTest;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.Condition;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.ScoreText;

/** F1 under each condition, and against SNR for each kind of noise. */
public final class ConditionFigures {
    /** One level, and not a range such as {@code -6..20}. */
    private static final Pattern SNR = Pattern.compile("(?<=[:,]s[ni]r=)-?\\d++(\\.\\d++)?+(?!\\.\\.)");

    private final List<String> variants;
    private final List<String> conditions;
    private final List<ScoreRow> cells;

    private final PairedTest test;

    private ConditionFigures(Accuracy accuracy, Results results) {
        test = new PairedTest(results::recordings);
        variants = accuracy.ranking().stream().map(ScoreRow::variant).toList();
        conditions =
                accuracy.cells().stream().map(ScoreRow::condition).distinct().toList();
        List<String> degraded = accuracy.cells().stream()
                .filter(row -> !row.condition().equals(Condition.CLEAN.name()))
                .map(ScoreRow::corpus)
                .distinct()
                .toList();
        cells = accuracy.cells().stream()
                .filter(row -> degraded.contains(row.corpus()))
                .toList();
    }

    /** Nothing if there is only one condition. */
    public static Optional<FigureGroup> of(Accuracy accuracy, Results results) {
        ConditionFigures figureGroup = new ConditionFigures(accuracy, results);
        return figureGroup.conditions.size() < 2
                ? Optional.empty()
                : Optional.of(new FigureGroup(
                        FigureGroup.Section.ERRORS,
                        "Errors by condition",
                        "This is the mean F1 over the corpora that were degraded. Bars are 95% intervals.",
                        List.of(figureGroup.table()),
                        figureGroup.figures()));
    }

    private Table table() {
        return Table.withRowsOf(variants)
                .add("variant", variant -> variant)
                .addEach(
                        conditions,
                        name -> name,
                        (variant, name) -> ScoreText.percent(f1(variant, name).value()))
                .titled("F1 (%)");
    }

    private List<Figure> figures() {
        Map<String, SortedMap<Double, String>> noises = new LinkedHashMap<>();
        for (String condition : conditions) {
            Matcher snr = SNR.matcher(condition);
            if (snr.find()) {
                double decibels = Double.parseDouble(snr.group());
                noises.computeIfAbsent(snr.replaceFirst("x"), noise -> new TreeMap<>())
                        .put(decibels, condition);
            }
        }
        List<Figure> figures = new ArrayList<>();
        noises.forEach((noise, levels) -> {
            List<String> names = new ArrayList<>(
                    levels.keySet().stream().map(Decimals::shortest).toList());
            List<String> plotted = new ArrayList<>(levels.values());
            if (conditions.contains(Condition.CLEAN.name())) {
                names.add(Condition.CLEAN.name());
                plotted.add(Condition.CLEAN.name());
            }
            if (plotted.size() > 1) {
                figures.add(new Figure(
                        "F1 under " + noise,
                        Axis.categories((noise.contains("sir=x") ? "SIR" : "SNR") + ", x (dB)", names),
                        Axis.linear("F1 (%)"),
                        variants.stream().map(variant -> line(variant, plotted)).toList()));
            }
        });
        return figures;
    }

    private Series line(String variant, List<String> plotted) {
        // Each variant stands a little aside, so that no bar hides another.
        double aside = (variants.indexOf(variant) - (variants.size() - 1) / 2.0) * 0.5 / Math.max(12, variants.size());
        List<Jackknife> f1 =
                plotted.stream().map(condition -> f1(variant, condition)).toList();
        return new Series(
                variant,
                Series.Style.LINE_AND_POINTS,
                IntStream.range(0, plotted.size())
                        .mapToObj(place -> place + aside)
                        .toList(),
                f1.stream().map(each -> 100 * each.value()).toList(),
                f1.stream()
                        .map(each -> each.interval(0, 1))
                        .map(bar -> new Interval(100 * bar.low(), 100 * bar.high()))
                        .toList());
    }

    private Jackknife f1(String variant, String condition) {
        return test.f1(cells.stream()
                .filter(row -> row.variant().equals(variant) && row.condition().equals(condition))
                .map(row -> new Cell(variant, row.corpus(), condition))
                .toList());
    }
}

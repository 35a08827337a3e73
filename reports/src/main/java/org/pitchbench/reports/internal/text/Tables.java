package org.pitchbench.reports.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Run.BaselineChange;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.ScoreText;

/** The tables that the terminal, the summary and the page share. */
public final class Tables {
    private static final List<String> RANKED_SCORES =
            List.of("gross_pitch_error", "voicing_decision_error", "f0_frame_error", "fine_sd_cents");
    private static final Pattern FIGURE =
            Pattern.compile("-?|never|[-+−±]?[0-9][0-9.,]*( ?[%×]| (to|±|×) [-+0-9.]+| \\([-+0-9.]+ to [-+0-9.]+\\))?");

    private Tables() {}

    public static Table ranking(Accuracy accuracy) {
        List<String> header = new ArrayList<>(List.of("#", "variant", "F1 (%)", "95% interval", "per-file F1 (%)"));
        RANKED_SCORES.forEach(score -> header.add(ScoreText.label(score)));
        header.addAll(List.of("CPU (ms/s)", "against the first"));
        List<List<String>> rows = new ArrayList<>();
        for (ScoreRow score : accuracy.ranking()) {
            List<String> row = new ArrayList<>(List.of(
                    Double.isNaN(score.pooled().f1()) ? ScoreText.UNDEFINED : Integer.toString(rows.size() + 1),
                    score.variant(),
                    ScoreText.percent(score.pooled().f1()),
                    ScoreText.range(score.f1Interval(), ScoreText::percent),
                    ScoreText.percent(score.perFileMean().f1())));
            RANKED_SCORES.forEach(
                    name -> row.add(ScoreText.format(name, score.pooled().get(name))));
            row.add(ScoreText.withInterval(
                    score.cpuMsPerSecond(), score.interval(ScoreRow.CPU), ScoreText::significant));
            row.add(
                    rows.isEmpty() || Double.isNaN(score.pooled().f1())
                            ? ""
                            : Headline.overall(
                                            accuracy,
                                            score.variant(),
                                            accuracy.ranking().get(0).variant())
                                    .map(verdict -> ScoreText.words(verdict.outcome()))
                                    .orElse(""));
            rows.add(row);
        }
        return new Table("", header, rows);
    }

    /** One score, with a row for each corpus and condition and a column for each variant. */
    public static Table map(Accuracy accuracy, String score) {
        List<String> variants = accuracy.variants();
        Map<List<String>, Map<String, Double>> byCell = new LinkedHashMap<>();
        for (ScoreRow row : accuracy.cells()) {
            byCell.computeIfAbsent(List.of(row.corpus(), row.condition()), cell -> new HashMap<>())
                    .put(row.variant(), row.pooled().get(score));
        }
        List<List<String>> rows = new ArrayList<>();
        byCell.forEach((cell, values) -> rows.add(Stream.concat(
                        cell.stream(),
                        variants.stream().map(v -> ScoreText.format(score, values.getOrDefault(v, Double.NaN))))
                .toList()));
        return new Table(
                "",
                Stream.concat(Stream.of("corpus", "condition"), variants.stream())
                        .toList(),
                rows);
    }

    /** Overall verdicts first. There is a column of notes if any verdict has one. */
    public static Table verdicts(List<Verdict> verdicts) {
        List<String> header = List.of(
                "variant",
                "against",
                "corpus",
                "condition",
                "F1 difference (points)",
                "95% interval",
                "verdict",
                "note");
        int columns = header.size() - (verdicts.stream().allMatch(v -> v.note().isEmpty()) ? 1 : 0);
        return table(
                header.subList(0, columns),
                verdicts.stream()
                        .sorted(Comparator.comparing(v -> !v.isOverall()))
                        .toList(),
                v -> List.of(
                                v.variant(),
                                v.other(),
                                v.corpus(),
                                v.condition(),
                                ScoreText.points(v.difference()),
                                ScoreText.range(v.interval(), ScoreText::points),
                                ScoreText.words(v.outcome()),
                                v.note())
                        .subList(0, columns));
    }

    /** Regressions first. */
    public static Table changes(List<BaselineChange> changes) {
        return table(
                List.of("variant", "corpus", "condition", "score", "baseline", "now", "verdict"),
                changes.stream()
                        .sorted(Comparator.comparing(c -> !c.regressed()))
                        .toList(),
                c -> List.of(
                        c.variant(),
                        c.corpus(),
                        c.condition(),
                        ScoreText.label(c.score()),
                        ScoreText.format(c.score(), c.baseline(), 2),
                        ScoreText.format(c.score(), c.now(), 2),
                        c.regressed() ? "regressed" : "allowed"));
    }

    public static Table checks(List<Check> checks) {
        return table(
                List.of("gate", "check", "result", "detail"),
                checks,
                c -> List.of(c.gate(), c.name(), ScoreText.words(c.status()), c.detail()));
    }

    public static Table notPassed(List<Check> checks) {
        return checks(checks.stream()
                .filter(check -> !check.passed())
                .sorted(Check.WORST_FIRST)
                .toList());
    }

    /** Failures first. */
    public static Table notices(List<Notice> notices) {
        return table(
                List.of("kind", "about", "message"),
                notices.stream().sorted(Comparator.comparing(Notice::kind)).toList(),
                n -> List.of(ScoreText.words(n.kind()), n.subject(), n.message()));
    }

    public static Table ratios(Speed speed) {
        return table(
                List.of("benchmark", "subject", "against", "size", "times as fast", "interval", "target"),
                speed.ratios(),
                r -> List.of(
                        r.group(),
                        r.subject(),
                        r.against(),
                        r.size(),
                        ScoreText.significant(r.timesAsFast()),
                        ScoreText.range(r.interval(), ScoreText::significant),
                        target(r)));
    }

    private static String target(Speed.Ratio ratio) {
        return Double.isNaN(ratio.target())
                ? ""
                : (ratio.timesAsFast() >= ratio.target() ? "meets " : "misses ") + Decimals.shortest(ratio.target());
    }

    public static Table timings(List<Speed.Timing> timings) {
        return table(
                List.of("benchmark", "subject", "size", "time", "± error", "unit", "allocated (bytes)"),
                timings,
                t -> List.of(
                        t.group(),
                        t.subject(),
                        t.size(),
                        ScoreText.significant(t.time()),
                        ScoreText.significant(t.error()),
                        t.unit(),
                        ScoreText.number(t.allocatedBytes(), 0)));
    }

    /** The first rows of a table. If there are more, its title says so. */
    public static Table first(int rows, Table table) {
        int all = table.rows().size();
        return all <= rows
                ? table
                : new Table(
                        "The first " + rows + " of " + all + " rows",
                        table.header(),
                        table.rows().subList(0, rows));
    }

    /** Whether a column holds only figures, and so aligns to the right. */
    public static boolean isNumeric(Table table, int column) {
        return table.rows().stream()
                .allMatch(row -> FIGURE.matcher(row.get(column)).matches());
    }

    private static <T> Table table(List<String> header, List<T> items, Function<T, List<String>> row) {
        return new Table("", header, items.stream().map(row).toList());
    }
}

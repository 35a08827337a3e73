package org.pitchbench.reports.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
        Map<List<String>, Map<String, Double>> byCell = new LinkedHashMap<>();
        for (ScoreRow row : accuracy.cells()) {
            byCell.computeIfAbsent(List.of(row.corpus(), row.condition()), cell -> new HashMap<>())
                    .put(row.variant(), row.pooled().get(score));
        }
        return byVariant(List.of("corpus", "condition"), accuracy, byCell, score);
    }

    /** Each row's names under these titles, and then a score of each variant. */
    static Table byVariant(
            List<String> titles, Accuracy accuracy, Map<List<String>, Map<String, Double>> rows, String score) {
        return Table.withRowsOf(rows.entrySet())
                .addEach(titles, title -> title, (row, title) -> row.getKey().get(titles.indexOf(title)))
                .addEach(
                        accuracy.variants(),
                        variant -> variant,
                        (row, variant) -> ScoreText.format(score, row.getValue().getOrDefault(variant, Double.NaN)))
                .untitled();
    }

    /** Overall verdicts first. There is a column of notes if any verdict has one. */
    public static Table verdicts(List<Verdict> verdicts) {
        Table.Columns<Verdict> table = Table.withRowsOf(verdicts.stream()
                        .sorted(Comparator.comparing(v -> !v.isOverall()))
                        .toList())
                .add("variant", Verdict::variant)
                .add("against", Verdict::other)
                .add("corpus", Verdict::corpus)
                .add("condition", Verdict::condition)
                .add("F1 difference (points)", v -> ScoreText.points(v.difference()))
                .add("95% interval", v -> ScoreText.range(v.interval(), ScoreText::points))
                .add("verdict", v -> ScoreText.words(v.outcome()));
        return (verdicts.stream().allMatch(v -> v.note().isEmpty()) ? table : table.add("note", Verdict::note))
                .untitled();
    }

    /** Regressions first. */
    public static Table changes(List<BaselineChange> changes) {
        return Table.withRowsOf(changes.stream()
                        .sorted(Comparator.comparing(c -> !c.regressed()))
                        .toList())
                .add("variant", BaselineChange::variant)
                .add("corpus", BaselineChange::corpus)
                .add("condition", BaselineChange::condition)
                .add("score", c -> ScoreText.label(c.score()))
                .add("baseline", c -> ScoreText.format(c.score(), c.baseline(), 2))
                .add("now", c -> ScoreText.format(c.score(), c.now(), 2))
                .add("verdict", c -> c.regressed() ? "regressed" : "allowed")
                .untitled();
    }

    public static Table checks(List<Check> checks) {
        return Table.withRowsOf(checks)
                .add("gate", Check::gate)
                .add("check", Check::name)
                .add("result", check -> ScoreText.words(check.status()))
                .add("detail", Check::detail)
                .untitled();
    }

    public static Table notPassed(List<Check> checks) {
        return checks(checks.stream()
                .filter(check -> !check.passed())
                .sorted(Check.WORST_FIRST)
                .toList());
    }

    /** Failures first. */
    public static Table notices(List<Notice> notices) {
        return Table.withRowsOf(notices.stream()
                        .sorted(Comparator.comparing(Notice::kind))
                        .toList())
                .add("kind", notice -> ScoreText.words(notice.kind()))
                .add("about", Notice::subject)
                .add("message", Notice::message)
                .untitled();
    }

    public static Table ratios(Speed speed) {
        return Table.withRowsOf(speed.ratios())
                .add("benchmark", Speed.Ratio::group)
                .add("subject", Speed.Ratio::subject)
                .add("against", Speed.Ratio::against)
                .add("size", Speed.Ratio::size)
                .add("times as fast", ratio -> ScoreText.significant(ratio.timesAsFast()))
                .add("interval", ratio -> ScoreText.range(ratio.interval(), ScoreText::significant))
                .add("target", Tables::target)
                .untitled();
    }

    private static String target(Speed.Ratio ratio) {
        return Double.isNaN(ratio.target())
                ? ""
                : (ratio.timesAsFast() >= ratio.target() ? "meets " : "misses ") + Decimals.shortest(ratio.target());
    }

    public static Table timings(List<Speed.Timing> timings) {
        return Table.withRowsOf(timings)
                .add("benchmark", Speed.Timing::group)
                .add("subject", Speed.Timing::subject)
                .add("size", Speed.Timing::size)
                .add("time", timing -> ScoreText.significant(timing.time()))
                .add("± error", timing -> ScoreText.significant(timing.error()))
                .add("unit", Speed.Timing::unit)
                .add("allocated (bytes)", timing -> ScoreText.number(timing.allocatedBytes(), 0))
                .untitled();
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
}

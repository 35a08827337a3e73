package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Check;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Notice;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.text.ScoreText;
import org.pitchbench.reports.shared.text.Tables;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;

/** The page's first section: who won, by how much, at what cost, and what changed. */
final class Overview {
    private static final List<String> MAPPED_SCORES =
            List.of(Score.F1.key(), "gross_pitch_error", "voicing_decision_error", "f0_frame_error");

    private static final int MOST_OPEN_WARNINGS = 6;

    private Overview() {}

    static List<View.Block> blocks(Run run, Grids grids, Drawings drawings) {
        Accuracy accuracy = run.accuracy();
        List<View.Block> blocks = new ArrayList<>();
        List<Check> notPassed = run.checks().stream()
                .filter(check -> check.status() != Check.Status.PASSED)
                .toList();
        if (!notPassed.isEmpty()) {
            blocks.add(View.Block.of("Checks that did not pass", "").with(grids.plain(Tables.checks(notPassed))));
        }
        if (!accuracy.ranking().isEmpty()) {
            blocks.add(View.Block.of("Ranking", accuracy.method()).with(ranking(accuracy, grids)));
            againstSpeed(accuracy.ranking())
                    .ifPresent(plot -> blocks.add(View.Block.of(
                                    "Accuracy against speed",
                                    "No variant is both faster and more accurate than one on the frontier. Bars are 95%"
                                            + " intervals.")
                            .withPlots(List.of(drawings.add(plot)))));
            blocks.add(map(accuracy, grids));
        }
        if (!run.changes().isEmpty()) {
            blocks.add(
                    View.Block.of("Changes against the baseline", "").with(grids.plain(Tables.changes(run.changes()))));
        } else if (run.checks().stream().anyMatch(check -> check.gate().equals("accuracy"))) {
            blocks.add(View.Block.of("Changes against the baseline", "No score changed."));
        }
        if (!run.notices().isEmpty()) {
            View.Block notices = View.Block.of(
                            "Failures and warnings (" + run.notices().size() + ")", "")
                    .with(grids.plain(Tables.notices(run.notices())));
            boolean failed = run.notices().stream().anyMatch(notice -> notice.kind() == Notice.Kind.FAILURE);
            blocks.add(failed || run.notices().size() <= MOST_OPEN_WARNINGS ? notices : notices.asFolded());
        }
        if (!accuracy.verdicts().isEmpty()) {
            blocks.add(View.Block.of("Every pair of variants", "")
                    .with(grids.plain(Tables.verdicts(accuracy)))
                    .asFolded());
        }
        if (!run.checks().isEmpty()) {
            blocks.add(View.Block.of("Every check of the gate", "")
                    .with(grids.plain(Tables.checks(run.checks())))
                    .asFolded());
        }
        return blocks;
    }

    /** The ranking, with each interval drawn on one scale. */
    private static View.Grid ranking(Accuracy accuracy, Grids grids) {
        List<Interval> intervals =
                accuracy.ranking().stream().map(ScoreRow::f1Interval).toList();
        double low = intervals.stream()
                .filter(Interval::exists)
                .mapToDouble(Interval::low)
                .min()
                .orElse(0);
        double high = intervals.stream()
                .filter(Interval::exists)
                .mapToDouble(Interval::high)
                .max()
                .orElse(1);
        Table table = Tables.ranking(accuracy);
        List<Interval> shares = intervals.stream()
                .map(i -> new Interval((i.low() - low) / (high - low), (i.high() - low) / (high - low)))
                .toList();
        return grids.plain(table).withId("ranking").withBars(table.header().indexOf("95% interval"), "span", shares);
    }

    private static View.Block map(Accuracy accuracy, Grids grids) {
        return View.Block.of(
                        "By corpus and condition",
                        "The best of each row is bold. The deeper the shade, the further a variant is behind it.")
                .withGrids(MAPPED_SCORES.stream()
                        .map(score -> grids.shaded(Tables.map(accuracy, score), 2, score.equals(Score.F1.key()))
                                .withTitle(ScoreText.label(score)))
                        .toList())
                .asTabs();
    }

    static Optional<Drawings.Plot> againstSpeed(List<ScoreRow> ranking) {
        List<ScoreRow> timed = ranking.stream()
                .filter(row ->
                        row.cpuMsPerSecond() > 0 && !Double.isNaN(row.pooled().f1()))
                .toList();
        if (timed.size() < 2) {
            return Optional.empty();
        }
        List<ScoreRow> frontier = timed.stream()
                .filter(row -> timed.stream().noneMatch(other -> beats(other, row)))
                .sorted(Comparator.comparingDouble(ScoreRow::cpuMsPerSecond))
                .toList();
        List<Series> series = new ArrayList<>();
        timed.forEach(row -> series.add(points(row.variant(), Series.Style.POINTS, List.of(row))));
        series.add(points("frontier", Series.Style.DASHED, frontier));
        series.add(points("on the frontier", Series.Style.CHOSEN, frontier));
        Figure figure = new Figure(
                "", Axis.log("processor time (ms per second of audio)"), Axis.linear("pitch F1 (%)"), series);
        List<Drawings.Whisker> whiskers = timed.stream()
                .filter(row -> row.f1Interval().exists())
                .map(row -> new Drawings.Whisker(
                        row.variant(),
                        row.cpuMsPerSecond(),
                        100 * row.f1Interval().low(),
                        100 * row.f1Interval().high()))
                .toList();
        return Optional.of(new Drawings.Plot(figure, whiskers, true));
    }

    private static boolean beats(ScoreRow one, ScoreRow other) {
        double faster = other.cpuMsPerSecond() - one.cpuMsPerSecond();
        double better = one.pooled().f1() - other.pooled().f1();
        return faster >= 0 && better >= 0 && faster + better > 0;
    }

    private static Series points(String name, Series.Style style, List<ScoreRow> rows) {
        return new Series(
                name,
                style,
                rows.stream().map(ScoreRow::cpuMsPerSecond).toList(),
                rows.stream().map(row -> 100 * row.pooled().f1()).toList());
    }
}

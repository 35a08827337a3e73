package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.reports.internal.text.FrontierFigure;
import org.pitchbench.reports.internal.text.LossText;
import org.pitchbench.reports.internal.text.ScoreTables;
import org.pitchbench.reports.internal.text.Tables;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.ScoreText;

/** The page's first section: who won, by how much, at what cost, and what changed. */
final class Overview {
    private static final List<String> MAPPED_SCORES =
            List.of(Score.F1.key(), "gross_pitch_error", "voicing_decision_error", "f0_frame_error");

    private static final int MOST_OPEN_WARNINGS = 6;

    private Overview() {}

    static List<View.Block> blocks(Run run, Grids grids, Drawings drawings) {
        Accuracy accuracy = run.accuracy();
        List<View.Block> blocks = new ArrayList<>();
        Table notPassed = Tables.notPassed(run.checks());
        if (!notPassed.rows().isEmpty()) {
            blocks.add(View.Block.of("Checks that did not pass", "").with(grids.plain(notPassed)));
        }
        if (!accuracy.ranking().isEmpty()) {
            blocks.add(View.Block.of("Ranking", accuracy.method()).with(ranking(accuracy, grids)));
            FrontierFigure.of(accuracy.ranking())
                    .ifPresent(plot -> blocks.add(View.Block.of(
                                    "Accuracy against speed",
                                    "No variant is both faster and more accurate than one on the frontier. Bars are 95%"
                                            + " intervals.")
                            .withPlots(List.of(drawings.addWithFrontier(plot)))));
            blocks.add(map(run, grids));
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
                    .with(grids.plain(Tables.notices(run.notices())).with("id", "notices"));
            boolean failed = run.notices().stream().anyMatch(Notice::countsAgainst);
            blocks.add(failed || run.notices().size() <= MOST_OPEN_WARNINGS ? notices : notices.asFolded());
        }
        List<Table> scores = ScoreTables.withIntervals(accuracy);
        if (!scores.isEmpty()) {
            blocks.add(View.Block.of(
                            "Every score with its 95% interval", "accuracy.csv has them for each corpus and condition.")
                    .withGrids(scores.stream().map(grids::plain).toList())
                    .asTabs()
                    .asFolded());
        }
        if (!accuracy.speakers().isEmpty()) {
            blocks.add(View.Block.of("Pitch F1 (%) of each speaker", "")
                    .with(grids.shaded(ScoreTables.speakers(accuracy), 4, true).with("id", "speakers"))
                    .asFolded());
        }
        if (!accuracy.verdicts().isEmpty()) {
            blocks.add(View.Block.of("Every pair of variants", "")
                    .with(grids.plain(Tables.verdicts(accuracy.verdicts())).with("id", "verdicts"))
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
        return grids.plain(table)
                .with("id", "ranking")
                .withBars(table.header().indexOf("95% interval"), "span", shares);
    }

    private static View.Block map(Run run, Grids grids) {
        List<View.Grid> tabs = new ArrayList<>();
        for (String score : MAPPED_SCORES) {
            tabs.add(grids.shaded(Tables.map(run.accuracy(), score), 2, score.equals(Score.F1.key()))
                    .withTitle(ScoreText.label(score)));
        }
        if (!run.diagnoses().isEmpty()) {
            tabs.addAll(
                    1,
                    FrameError.PARTS.stream()
                            .map(part -> grids.shaded(LossText.map(run.diagnoses(), part), 2, false)
                                    .withTitle(part.label()))
                            .toList());
        }
        return View.Block.of(
                        "By corpus and condition",
                        "The best of each row is bold. The deeper the shade, the further a variant is behind it."
                                + (run.diagnoses().isEmpty()
                                        ? ""
                                        : " The tabs without a unit give the points of F1 that are lost in each way."))
                .withGrids(tabs)
                .asTabs();
    }
}

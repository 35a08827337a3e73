package org.pitchbench.accuracy.shared.gate;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.pitchbench.accuracy.internal.gate.Bounds;
import org.pitchbench.accuracy.internal.stats.Diff;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.ScoreText;

/** Scores old and new trackers in one run, and checks that no new one is less accurate by more than a margin. */
public record PairedGate(Plan news, double margin) {
    /** Half a point of F1, as in the baseline. */
    public static final double USUAL_MARGIN = 0.005;

    private static final String GATE = "old against new";

    /**
     * The trackers of two commits.
     *
     * @param judged the names of the new trackers that are to be judged
     * @param olds under the names of the new ones, where the old commit has them
     */
    public record Sides(
            String oldCommit, String newCommit, List<Tracker> news, List<String> judged, List<Tracker> olds) {}

    public Run run(Sides sides, List<String> command, BiConsumer<Long, Long> progress) {
        Plan plan = news.against(sides.olds().stream()
                .filter(old -> sides.judged().contains(old.name()))
                .toList());
        Evaluation.Outcome outcome = new Evaluation(plan, command).run(progress);
        Results results = outcome.results();
        Run run = outcome.run();
        OldAgainstNew diff = new Diff(
                        run.accuracy().recordings(), run.accuracy().recordings(), plan.oldVersions())
                .between(sides.oldCommit(), sides.newCommit());
        // A commit that mends a crash must not fail for the crash that it mends.
        boolean complete =
                !results.hasBadInput() && newSide(run).notices().stream().noneMatch(Notice::countsAgainst);
        return run.withOldAgainstNew(diff)
                .plusChecks(List.of(new Check(
                        Bounds.GATE,
                        "every recording was read, and tracked by the new side",
                        complete ? Check.Status.PASSED : Check.Status.FAILED,
                        complete ? "" : "the failures and warnings name those that were not")))
                .plusChecks(
                        sides.judged().stream().map(name -> check(name, diff)).toList())
                .plusNotices(losses(diff));
    }

    /** The scores and notices of the new trackers alone, which is what a baseline is about. */
    public static Run newSide(Run run) {
        List<ScoreRow> cells = run.accuracy().cells().stream()
                .filter(row -> !row.variant().endsWith(" (old)"))
                .toList();
        return Run.of(run.origin())
                .withAccuracy(new Accuracy(
                        List.of(),
                        run.accuracy().toleranceCents(),
                        List.of(),
                        "",
                        cells,
                        List.of(),
                        List.of(),
                        List.of(),
                        ""))
                .plusNotices(run.notices().stream()
                        .filter(notice -> !notice.subject().endsWith(" (old)"))
                        .toList());
    }

    private Check check(String name, OldAgainstNew diff) {
        Optional<Verdict> overall = diff.changes().stream()
                .map(OldAgainstNew.Change::verdict)
                .filter(verdict -> verdict.isOverall() && verdict.variant().equals(name))
                .findFirst();
        if (overall.isEmpty()) {
            return new Check(
                    GATE, name, Check.Status.INCONCLUSIVE, "The old commit has no such tracker, or no F0 was scored.");
        }
        Verdict verdict = overall.get();
        boolean same = verdict.difference() == 0
                && diff.recordings().stream()
                        .noneMatch(change -> change.variant().equals(name));
        if (verdict.interval().low() >= -margin || (same && !verdict.interval().exists())) {
            return new Check(GATE, name, Check.Status.PASSED, Terminal.verdict(verdict));
        }
        return verdict.outcome() == Verdict.Outcome.WORSE && verdict.difference() < -margin
                ? new Check(GATE, name, Check.Status.FAILED, Terminal.verdict(verdict))
                : new Check(
                        GATE,
                        name,
                        Check.Status.INCONCLUSIVE,
                        Terminal.verdict(verdict) + " A loss of " + Decimals.shortest(Decimals.round(100 * margin, 6))
                                + " points is not ruled out. Add recordings, or raise --margin.");
    }

    /** A gain elsewhere can hide these from the overall verdict. */
    private List<Notice> losses(OldAgainstNew diff) {
        return diff.changes().stream()
                .map(OldAgainstNew.Change::verdict)
                .filter(verdict -> !verdict.isOverall()
                        && verdict.outcome() == Verdict.Outcome.WORSE
                        && verdict.difference() < -margin)
                .map(verdict -> Notice.warning(
                        verdict.variant(),
                        "It lost " + ScoreText.percent(-verdict.difference()) + " points on " + verdict.corpus() + " ("
                                + verdict.condition() + ")."))
                .toList();
    }
}

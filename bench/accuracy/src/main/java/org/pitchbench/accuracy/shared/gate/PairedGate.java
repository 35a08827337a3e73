package org.pitchbench.accuracy.shared.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan.TestSet;
import org.pitchbench.accuracy.shared.compare.Diff;
import org.pitchbench.accuracy.shared.compare.Runner;
import org.pitchbench.accuracy.shared.run.Cache;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Check;
import org.pitchbench.reports.shared.data.Notice;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.reports.shared.text.DiffText;
import org.pitchbench.reports.shared.text.ScoreText;
import org.pitchbench.scores.Verdict;

/** Scores old and new trackers in one run, and checks that no new one is less accurate by more than a margin. */
public record PairedGate(List<TestSet> testSets, long seed, double toleranceCents, double margin, int threads) {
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
        List<Tracker> trackers = new ArrayList<>(sides.news());
        Map<String, String> oldNames = new LinkedHashMap<>();
        for (Tracker old : sides.olds()) {
            if (sides.judged().contains(old.name())
                    && oldNames.put(old.name(), old.name() + VariantDiagnosis.OLD) == null) {
                trackers.add(new Tracker(old.name() + VariantDiagnosis.OLD, old.source()));
            }
        }
        ComparisonPlan plan = new ComparisonPlan(trackers, testSets, seed, toleranceCents);
        Origin origin = plan.origin(command);
        Runner runner = new Runner(plan, threads, Cache.NONE);
        Results results = runner.score(progress);
        Run run = runner.report(origin, results, new Timings(), List.of(), "");
        OldAgainstNew diff =
                new Diff(run.accuracy(), run.accuracy(), oldNames).between(sides.oldCommit(), sides.newCommit());
        // A commit that mends a crash must not fail for the crash that it mends.
        boolean complete = !results.hasBadInput()
                && newSide(run).notices().stream().noneMatch(notice -> notice.kind() == Notice.Kind.FAILURE);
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
                .filter(row -> !row.variant().endsWith(VariantDiagnosis.OLD))
                .toList();
        return Run.of(run.origin())
                .withAccuracy(new Accuracy(List.of(), "", cells, List.of(), List.of(), List.of(), ""))
                .plusNotices(run.notices().stream()
                        .filter(notice -> !notice.subject().endsWith(VariantDiagnosis.OLD))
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
            return new Check(GATE, name, Check.Status.PASSED, DiffText.sentence(verdict));
        }
        return verdict.outcome() == Verdict.Outcome.WORSE && verdict.difference() < -margin
                ? new Check(GATE, name, Check.Status.FAILED, DiffText.sentence(verdict))
                : new Check(
                        GATE,
                        name,
                        Check.Status.INCONCLUSIVE,
                        DiffText.sentence(verdict) + " A loss of " + Decimals.shortest(Decimals.round(100 * margin, 6))
                                + " points is not ruled out. Add recordings, or raise --margin.");
    }

    /** A gain elsewhere can hide these from the overall verdict. */
    private List<Notice> losses(OldAgainstNew diff) {
        return diff.changes().stream()
                .map(OldAgainstNew.Change::verdict)
                .filter(verdict -> !verdict.isOverall()
                        && verdict.outcome() == Verdict.Outcome.WORSE
                        && verdict.difference() < -margin)
                .map(verdict -> new Notice(
                        Notice.Kind.WARNING,
                        verdict.variant(),
                        "It lost " + ScoreText.percent(-verdict.difference()) + " points on " + verdict.corpus() + " ("
                                + verdict.condition() + ")."))
                .toList();
    }
}

package org.pitchbench.accuracy.shared.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.pitchbench.accuracy.internal.gate.AccuracyChecks;
import org.pitchbench.accuracy.internal.gate.LiveGate;
import org.pitchbench.accuracy.internal.stats.Diff;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Runner;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.RecordingCounts;

/** Checks each new tracker against its old version, from a run of the plan that holds both. */
public record PairedGate(Plan plan, Limits limits) {
    /** So many of the recordings that changed are tracked again, to see whether a tracker repeats itself. */
    private static final int PROBES = 3;

    private static final int MOST_RUNS = 5;

    /** A variant that is judged and has no old version is reported as new. */
    public Run judge(
            Evaluation.Outcome outcome, List<String> judged, OldCommit commit, BiConsumer<Long, Long> progress) {
        List<RecordingCounts> counts = outcome.run().accuracy().recordings();
        Diff diff = new Diff(counts, counts, plan.oldVersions());
        List<Check> checks = new ArrayList<>();
        for (String name : judged) {
            checks.addAll(
                    plan.oldVersions().containsKey(name)
                            ? checks(name, diff, progress)
                            : List.of(AccuracyChecks.ofNew(name, of(name, counts), limits)));
        }
        checks.addAll(LiveGate.checks(outcome.run().live(), outcome.run().live(), oldNames(judged), limits, checks));
        if (outcome.results().hasBadInput()) {
            String detail = "some recordings or tracks cannot be read, and the warnings name them";
            checks.add(new Check(AccuracyChecks.GATE, "the data", Check.Status.INCONCLUSIVE, detail));
        }
        return outcome.run()
                .withOldAgainstNew(diff.between(commit.toString(), commit.workingTree()))
                .plusChecks(checks);
    }

    private Map<String, String> oldNames(List<String> judged) {
        Map<String, String> names = new LinkedHashMap<>(plan.oldVersions());
        names.keySet().retainAll(judged);
        return names;
    }

    private static List<RecordingCounts> of(String variant, List<RecordingCounts> all) {
        return all.stream().filter(row -> row.variant().equals(variant)).toList();
    }

    /** Exact, unless the tracker gives other tracks each time. Both versions then run again, until chance is ruled out. */
    List<Check> checks(String name, Diff first, BiConsumer<Long, Long> progress) {
        List<Diff> runs = new ArrayList<>(List.of(first));
        Plan pair = plan.pair(name);
        boolean open = !repeatsItself(pair, first.changed(name));
        List<Check> checks = AccuracyChecks.of(name, runs, limits);
        while (open && runs.size() < MOST_RUNS) {
            List<RecordingCounts> again = new Runner(pair).run(progress).recordings(pair);
            runs.add(new Diff(again, again, pair.oldVersions()));
            checks = AccuracyChecks.of(name, runs, limits);
            // Two runs can agree by luck.
            open = runs.size() < 3 || checks.stream().anyMatch(check -> check.status() == Check.Status.INCONCLUSIVE);
        }
        return checks;
    }

    private static boolean repeatsItself(Plan pair, List<Diff.Pair> changed) {
        Runner runner = new Runner(pair);
        return changed.stream()
                .limit(PROBES)
                .allMatch(probe -> pair.trials().stream()
                        .filter(trial -> trial.cell(probe.now().variant())
                                        .equals(probe.now().cell())
                                && trial.entry().name().equals(probe.now().recording()))
                        .allMatch(
                                trial -> runner.run(trial).recordings(pair).equals(List.of(probe.now(), probe.was()))));
    }
}

package org.pitchbench.accuracy.internal.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchbench.accuracy.internal.stats.Diff;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.accuracy.shared.tracker.Timing;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.ScoreText;

/** Whether a variant got worse on these very recordings. That is a pure function of both commits' counts. */
public final class AccuracyChecks {
    public static final String GATE = "old against new";

    /** A fall of exactly the limit is allowed, whatever the order of the sums. */
    private static final double ROUNDING = 1e-9;

    private AccuracyChecks() {}

    /**
     * A check for failures, and one for each measure where it is worst.
     *
     * @param runs one for a tracker that repeats its tracks exactly. Several give an interval for its chance
     */
    public static List<Check> of(String variant, List<Diff> runs, Limits limits) {
        List<Diff.Pair> pairs =
                runs.get(0).of(variant).values().stream().flatMap(List::stream).toList();
        List<Check> checks = new ArrayList<>(List.of(failures(variant, pairs, limits)));
        Map<List<Object>, List<Regression>> repeats = new LinkedHashMap<>();
        runs.stream()
                .flatMap(run -> Regression.all(trackedBefore(run.of(variant))).stream())
                .forEach(each -> repeats.computeIfAbsent(
                                List.of(each.measure(), each.testSet()), key -> new ArrayList<>())
                        .add(each));
        for (Regression.Measure measure : Regression.Measure.values()) {
            List<Check> places = repeats.values().stream()
                    .filter(same -> same.get(0).measure() == measure)
                    .map(same -> judge(variant, same, limits))
                    .toList();
            places.stream().min(Check.WORST_FIRST).ifPresent(checks::add);
        }
        return checks;
    }

    /** What the old commit failed on is left out, since mending a crash would hide a loss elsewhere. */
    private static Map<Cell, List<Diff.Pair>> trackedBefore(Map<Cell, List<Diff.Pair>> pairs) {
        Map<Cell, List<Diff.Pair>> tracked = new LinkedHashMap<>(pairs);
        tracked.replaceAll(
                (cell, all) -> all.stream().filter(pair -> !pair.was().failed()).toList());
        tracked.values().removeIf(List::isEmpty);
        return tracked;
    }

    private static Check failures(String variant, List<Diff.Pair> pairs, Limits limits) {
        List<RecordingCounts> tracked = pairs.stream()
                .filter(pair -> !pair.was().failed())
                .map(Diff.Pair::now)
                .toList();
        int untracked = pairs.size() - tracked.size();
        if (tracked.isEmpty()) {
            String cause = pairs.isEmpty() ? "no F0 was scored" : "the old commit fails on every recording";
            String remedy =
                    pairs.isEmpty() ? "" : ". If it lacks files that git ignores, make or copy them with --build";
            return new Check(GATE, variant, Status.INCONCLUSIVE, cause + ", so nothing was compared" + remedy);
        }
        Check check = newFailures(variant, tracked, " that the old commit tracked", limits);
        String leftOut = "the old commit fails on " + ScoreText.count(untracked, "recording") + ", not compared";
        return untracked == 0 || check.status() == Status.FAILED
                ? check
                : new Check(GATE, variant, limits.strict ? Status.INCONCLUSIVE : Status.PASSED, leftOut);
    }

    /** The one check of a variant that the old commit lacks. */
    public static Check ofNew(String variant, List<RecordingCounts> recordings, Limits limits) {
        Check check = newFailures(variant, recordings, "", limits);
        Status status = limits.strict ? Status.INCONCLUSIVE : Status.PASSED;
        return check.passed()
                ? new Check(Check.NEW, variant, status, "is new, so there is nothing to compare it with")
                : check;
    }

    private static Check newFailures(String variant, List<RecordingCounts> recordings, String which, Limits limits) {
        List<RecordingCounts> failed =
                recordings.stream().filter(RecordingCounts::failed).toList();
        String detail =
                "fails on " + failed.size() + " of the " + ScoreText.count(recordings.size(), "recording") + which
                        + failed.stream()
                                .findFirst()
                                .map(first -> ", such as " + first.corpus() + "/" + first.recording())
                                .orElse("")
                        + ", where --new-failures allows " + limits.newFailures;
        Status status = failed.size() > limits.newFailures ? Status.FAILED : Status.PASSED;
        return new Check(GATE, variant, status, detail, failed.isEmpty() ? 0 : Double.MAX_VALUE);
    }

    private static Check judge(String variant, List<Regression> repeats, Limits limits) {
        Regression first = repeats.get(0);
        Regression.Measure measure = first.measure();
        double limit = measure.limit.applyAsDouble(limits);
        double[] sizes = repeats.stream().mapToDouble(Regression::size).toArray();
        Regression mean = new Regression(
                measure,
                first.testSet(),
                repeats.stream().mapToDouble(Regression::before).average().orElseThrow(),
                repeats.stream().mapToDouble(Regression::after).average().orElseThrow(),
                repeats.stream().anyMatch(Regression::large));
        double chance = sizes.length < 2 ? 0 : Timing.margin(sizes);
        boolean within = mean.size() + chance <= limit + ROUNDING;
        Status status = within || !mean.large()
                ? Status.PASSED
                : mean.size() - chance > limit + ROUNDING ? Status.FAILED : Status.INCONCLUSIVE;
        String detail = mean.words()
                + (chance > 0
                        ? ", give or take " + Decimals.fixed(chance, 2) + " since its tracks differ from run to run"
                        : "")
                + (within || mean.large()
                        ? ", where " + measure.option + " allows " + Decimals.shortest(limit)
                        : ", but in fewer than " + Limits.LEAST_FRAMES + " frames");
        // A fall in F1 weighs by its points, on one test set as on all.
        Regression.Measure scale = measure == Regression.Measure.CENTS ? measure : Regression.Measure.MEAN_F1;
        double severity = mean.size() / scale.limit.applyAsDouble(new Limits());
        return new Check(GATE, variant, status, detail, first.testSet().isEmpty() ? severity + ROUNDING : severity);
    }
}

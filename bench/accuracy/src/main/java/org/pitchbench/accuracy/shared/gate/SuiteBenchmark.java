package org.pitchbench.accuracy.shared.gate;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.pitchbench.accuracy.internal.gate.Bounds;
import org.pitchbench.accuracy.internal.live.LiveSettings;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Notice;

/** Every estimator on the built-in suite: clean, in noise, in a room and in a scene. Nothing is taken from a cache. */
public final class SuiteBenchmark {
    private static final List<String> CONDITIONS = List.of("clean", "pink:snr=10", "pink:snr=0", "room", "scene");

    private SuiteBenchmark() {}

    /** The whole job, with processor times, and with the given corpora as they are. */
    public static Run run(
            List<Tracker> trackers,
            List<Corpus> given,
            List<Path> corporaFolders,
            int threads,
            List<String> command,
            BiConsumer<Long, Long> progress) {
        Plan plan = new Plan(
                trackers,
                Stream.concat(testSets().stream(), TestSet.each(given, List.of(Condition.CLEAN)).stream())
                        .toList(),
                Plan.USUAL_SEED,
                Cents.HIT_LIMIT,
                threads);
        return complete(new Evaluation(LiveSettings.ON_CLEAN.addTo(plan, Settings.DEFAULT), command)
                        .timed(true)
                        .showing(List.of(), detailCommand(corporaFolders))
                        .run(progress))
                .plusChecks(bounds(plan.variants(), plan.threads()));
    }

    /** The built-in suite under the main job's conditions. */
    public static List<TestSet> testSets() {
        return TestSet.each(BuiltInSuite.corpora(), TestSet.conditions(CONDITIONS));
    }

    /** Corpora replace the suite in 'compare', so one command cannot reach both. */
    private static List<String> detailCommand(List<Path> corporaFolders) {
        Stream<String> data = corporaFolders.isEmpty()
                ? CONDITIONS.stream().flatMap(condition -> Stream.of("--condition", condition))
                : corporaFolders.stream().flatMap(folder -> Stream.of("--corpus", folder.toString()));
        return Stream.of(Stream.of("pitchbench", "compare"), data, Stream.of("-o", "detail"))
                .flatMap(words -> words)
                .toList();
    }

    /** Checks the absolute bounds of those variants that have any. */
    public static List<Check> bounds(List<String> variants, int threads) {
        try (WorkerPool workers = new WorkerPool(threads)) {
            return workers.map(
                    Bounds.ALL.stream()
                            .filter(bound -> variants.contains(bound.variant()))
                            .toList(),
                    Bounds::check);
        }
    }

    /** The run, with a check that nothing was left out of it. */
    public static Run complete(Evaluation.Outcome outcome) {
        boolean complete = !outcome.results().hasBadInput()
                && outcome.results().notices().stream().noneMatch(Notice::countsAgainst);
        return outcome.run()
                .plusChecks(List.of(new Check(
                        Bounds.GATE,
                        "every recording was read and tracked",
                        complete ? Check.Status.PASSED : Check.Status.FAILED,
                        complete ? "" : "some were not, and the failures and warnings name them",
                        Double.MAX_VALUE)));
    }
}

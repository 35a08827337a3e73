package org.pitchbench.accuracy.shared.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan.TestSet;
import org.pitchbench.accuracy.shared.compare.Runner;
import org.pitchbench.accuracy.shared.run.Cache;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.Check;
import org.pitchbench.reports.shared.data.Notice;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.text.ShellWords;

/** Every estimator on the built-in suite: clean, in noise, in a room and in a scene. Nothing is taken from a cache. */
public final class MainJob {
    private static final List<String> CONDITIONS = List.of("clean", "pink:snr=10", "pink:snr=0", "room", "scene");

    private MainJob() {}

    /** The whole job, with processor times, and with the given corpora as they are. */
    public static Run run(
            List<String> variants,
            List<Corpus> given,
            List<Path> corporaFolders,
            int threads,
            List<String> command,
            BiConsumer<Long, Long> progress) {
        ComparisonPlan comparison = comparison(variants, given);
        Origin origin = comparison.origin(command);
        Runner runner = new Runner(comparison, threads, Cache.NONE);
        Results results = runner.score(progress);
        return runner.report(origin, results, runner.time(results, origin), List.of(), detailCommand(corporaFolders))
                .plusChecks(List.of(completeness(results)))
                .plusChecks(bounds(variants, threads));
    }

    /** What the gate needs: the suite's scores, and the bounds. */
    public static Run scores(int threads, List<String> command, BiConsumer<Long, Long> progress) {
        List<String> variants = Catalog.standard().ourNames();
        return scores(comparison(variants, List.of()), threads, command, progress)
                .plusChecks(bounds(variants, threads));
    }

    /** The scores of a user's own comparison, for their gate. */
    public static Run scores(
            ComparisonPlan comparison, int threads, List<String> command, BiConsumer<Long, Long> progress) {
        Origin origin = comparison.origin(command);
        Runner runner = new Runner(comparison, threads, Cache.NONE);
        Results results = runner.score(progress);
        return runner.report(origin, results, new Timings(), List.of(), "").plusChecks(List.of(completeness(results)));
    }

    /** The built-in suite under the main job's conditions. */
    public static List<TestSet> testSets() {
        return TestSet.each(
                BuiltInSuite.corpora(),
                CONDITIONS.stream().map(Condition::parse).toList());
    }

    private static ComparisonPlan comparison(List<String> variants, List<Corpus> given) {
        Catalog catalog = Catalog.standard();
        List<TestSet> testSets = new ArrayList<>(testSets());
        testSets.addAll(TestSet.each(given, List.of(Condition.CLEAN)));
        return new ComparisonPlan(
                variants.stream().map(catalog::tracker).toList(), testSets, ComparisonPlan.USUAL_SEED);
    }

    /** Corpora replace the suite in 'compare', so one command cannot reach both. */
    private static String detailCommand(List<Path> corporaFolders) {
        Stream<String> data = corporaFolders.isEmpty()
                ? CONDITIONS.stream().flatMap(condition -> Stream.of("--condition", condition))
                : corporaFolders.stream().flatMap(folder -> Stream.of("--corpus", folder.toString()));
        return "pitchbench compare " + ShellWords.join(data.toList()) + " -o detail --detail";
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

    private static Check completeness(Results results) {
        long failures = results.notices().stream()
                .filter(notice -> notice.kind() == Notice.Kind.FAILURE)
                .count();
        boolean complete = failures == 0 && !results.hasBadInput();
        return new Check(
                Bounds.GATE,
                "every recording was read and tracked",
                complete ? Check.Status.PASSED : Check.Status.FAILED,
                complete ? "" : "the failures and warnings name those that were not");
    }
}

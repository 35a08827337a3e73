package org.pitchbench.accuracy.internal.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.pitchbench.accuracy.internal.compare.Comparison;
import org.pitchbench.accuracy.internal.compare.Comparison.Arena;
import org.pitchbench.accuracy.internal.compare.Runner;
import org.pitchbench.accuracy.internal.entrant.Catalog;
import org.pitchbench.accuracy.internal.experiment.Experiments;
import org.pitchbench.accuracy.internal.hearing.Hearing;
import org.pitchbench.accuracy.internal.run.Cache;
import org.pitchbench.accuracy.internal.run.Results;
import org.pitchbench.accuracy.internal.run.Timings;
import org.pitchbench.accuracy.internal.run.Workers;
import org.pitchbench.reference.internal.condition.Condition;
import org.pitchbench.reference.internal.corpus.Corpora;
import org.pitchbench.reference.internal.corpus.Corpus;
import org.pitchbench.reference.internal.synthetic.BuiltInSuite;
import org.pitchbench.reports.internal.data.Check;
import org.pitchbench.reports.internal.data.Notice;
import org.pitchbench.reports.internal.data.Origin;
import org.pitchbench.reports.internal.data.Run;
import org.pitchbench.reports.internal.text.ShellWords;

/** Every estimator on the built-in suite: clean, in noise and in a room. Nothing is taken from a cache. */
public final class MainJob {
    private static final List<String> CONDITIONS = List.of("clean", "pink:snr=10", "pink:snr=0", "room");

    private MainJob() {}

    /** The whole job, with processor times, the experiments, and the corpora in some folders as they are. */
    public static Run run(
            List<Path> corporaFolders, int threads, List<String> command, BiConsumer<Long, Long> progress) {
        List<Corpus> given = corporaFolders.stream()
                .flatMap(folder -> Corpora.openAll(folder).stream())
                .toList();
        Comparison comparison = comparison(given);
        Origin origin = comparison.origin(command);
        Runner runner = new Runner(comparison, threads, Cache.NONE);
        Results results = runner.score(progress);
        return runner.report(origin, results, runner.time(results, origin), List.of(), detailCommand(corporaFolders))
                .plusChecks(List.of(completeness(results)))
                .plusChecks(bounds(threads))
                .plusExhibits(Experiments.all(comparison.corpora()))
                .plusExhibits(Hearing.exhibits());
    }

    /** What the gate needs: the suite's scores, and the bounds. */
    public static Run scores(int threads, List<String> command, BiConsumer<Long, Long> progress) {
        return scores(comparison(List.of()), threads, command, progress).plusChecks(bounds(threads));
    }

    /** The scores of a user's own comparison, for their gate. */
    public static Run scores(
            Comparison comparison, int threads, List<String> command, BiConsumer<Long, Long> progress) {
        Origin origin = comparison.origin(command);
        Runner runner = new Runner(comparison, threads, Cache.NONE);
        Results results = runner.score(progress);
        return runner.report(origin, results, new Timings(), List.of(), "").plusChecks(List.of(completeness(results)));
    }

    private static Comparison comparison(List<Corpus> given) {
        Catalog catalog = Catalog.standard();
        List<Arena> arenas = new ArrayList<>(Arena.each(
                BuiltInSuite.corpora(),
                CONDITIONS.stream().map(Condition::parse).toList()));
        arenas.addAll(Arena.each(given, List.of(Condition.CLEAN)));
        return new Comparison(
                catalog.ourNames().stream().map(catalog::entrant).toList(), arenas, Comparison.USUAL_SEED);
    }

    /** Corpora replace the suite in 'compare', so one command cannot reach both. */
    private static String detailCommand(List<Path> corporaFolders) {
        Stream<String> data = corporaFolders.isEmpty()
                ? CONDITIONS.stream().flatMap(condition -> Stream.of("--condition", condition))
                : corporaFolders.stream().flatMap(folder -> Stream.of("--corpus", folder.toString()));
        return "pitchbench compare " + ShellWords.join(data.toList()) + " -o detail --detail";
    }

    private static List<Check> bounds(int threads) {
        List<String> names = Catalog.standard().ourNames();
        try (Workers workers = new Workers(threads)) {
            return workers.map(
                    Bounds.ALL.stream()
                            .filter(bound -> names.contains(bound.variant()))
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

package org.pitchbench.accuracy.shared.compare;

import java.util.List;
import java.util.function.BiConsumer;
import org.pitchbench.accuracy.internal.closure.ClosureTable;
import org.pitchbench.accuracy.shared.made.MadeReferences;
import org.pitchbench.accuracy.shared.run.Cache;
import org.pitchbench.accuracy.shared.run.Evaluator;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Notice;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.VariantDiagnosis;

/**
 * Carries out a comparison in three steps: {@link #score}, {@link #time} and {@link #report}. A cluster takes the
 * place of the first, by merging what a {@link Evaluator} says of each of the comparison's trials.
 */
public final class Runner {
    private final ComparisonPlan comparison;
    private final int threads;
    private final Cache cache;
    private final Evaluator evaluator;

    public Runner(ComparisonPlan comparison, int threads, Cache cache) {
        this.comparison = comparison;
        this.threads = threads;
        this.cache = cache;
        this.evaluator = new Evaluator(comparison.trackers(), cache, comparison.toleranceCents());
    }

    /** Runs every trial, telling {@code progress} how many are done and how many there are. */
    public Results score(BiConsumer<Long, Long> progress) {
        List<Trial> trials = comparison.trials();
        Results all = new Results();
        long[] done = {0};
        try (WorkerPool workers = new WorkerPool(threads)) {
            workers.map(trials, trial -> {
                Results found = evaluator.judge(trial);
                synchronized (all) {
                    progress.accept(++done[0], (long) trials.size());
                    return all.merge(found);
                }
            });
        }
        return all;
    }

    /** Times each variant on each corpus where it gave any track. */
    public Timings time(Results results, Origin origin) {
        Timings timings = new Timings();
        for (ComparisonPlan.TestSet testSet : Offsets.clearest(comparison)) {
            List<Tracker> working = comparison.trackers().stream()
                    .filter(tracker -> results.recordings(testSet.cell(tracker.name())).stream()
                            .anyMatch(scored -> !scored.failed()))
                    .toList();
            timings.measure(working, testSet.corpus(), cache, origin.processor());
        }
        return timings;
    }

    /**
     * Everything that a run's folder holds.
     *
     * @param timings a new one if nothing was timed
     * @param details recordings to show before the worst, as {@code CORPUS/RECORDING}
     * @param detailCommand a command that shows any recording once its name is appended
     */
    public Run report(Origin origin, Results results, Timings timings, List<String> details, String detailCommand) {
        Accuracy accuracy = new Ranking(comparison, results, timings).accuracy(List.of(), detailCommand);
        List<VariantDiagnosis> diagnoses = Diagnoses.of(comparison, results, accuracy.ranking());
        Details shown;
        try (WorkerPool workers = new WorkerPool(threads)) {
            shown = Details.of(comparison, results, diagnoses, details, evaluator, workers);
        }
        Run run = Run.of(origin)
                .withAccuracy(accuracy.withDetails(shown.recordings()))
                .withDiagnoses(diagnoses, shown.examples())
                .plusNotices(TrainingOverlap.warning(comparison).stream().toList())
                .plusNotices(MadeReferences.notices(comparison.corpora(), comparison.variants()))
                .plusNotices(unscored(accuracy))
                .plusNotices(results.notices())
                .plusNotices(corpusProblems())
                .plusNotices(comparison.sharedTracks())
                .plusNotices(Offsets.warnings(comparison, results))
                .plusFigureGroups(closures(results));
        return accuracy.ranking().isEmpty()
                ? run
                : run.plusFigureGroups(
                                ConditionFigures.of(accuracy, results).stream().toList())
                        .plusFigureGroups(FactorCosts.of(comparison, results, accuracy.ranking()).stream()
                                .toList())
                        .plusFigureGroups(new ErrorFigures(comparison, results, accuracy.ranking()).all());
    }

    private List<FigureGroup> closures(Results results) {
        ClosureTable table = new ClosureTable();
        for (String variant : comparison.variants()) {
            for (ComparisonPlan.TestSet testSet : comparison.testSets()) {
                results.closures(testSet.cell(variant))
                        .ifPresent(pooled -> table.add(variant, testSet.label(), pooled));
            }
        }
        return table.figureGroup().stream().toList();
    }

    private static List<Notice> unscored(Accuracy accuracy) {
        return accuracy.cells().stream()
                .filter(row -> Double.isNaN(row.pooled().frames()))
                .map(row -> new Notice(
                        Notice.Kind.FAILURE,
                        row.variant(),
                        "It gave no track for any recording of " + row.corpus() + " (" + row.condition()
                                + "), so it has no score there and none overall."))
                .toList();
    }

    private List<Notice> corpusProblems() {
        return comparison.corpora().stream()
                .flatMap(corpus -> corpus.problems().stream()
                        .map(problem -> new Notice(Notice.Kind.WARNING, corpus.name(), problem)))
                .toList();
    }
}

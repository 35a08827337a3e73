package org.pitchbench.accuracy.internal.compare;

import java.util.List;
import java.util.function.BiConsumer;
import org.pitchbench.accuracy.internal.closure.ClosureTable;
import org.pitchbench.accuracy.internal.entrant.Entrant;
import org.pitchbench.accuracy.internal.run.Cache;
import org.pitchbench.accuracy.internal.run.Referee;
import org.pitchbench.accuracy.internal.run.Results;
import org.pitchbench.accuracy.internal.run.Timings;
import org.pitchbench.accuracy.internal.run.Trial;
import org.pitchbench.accuracy.internal.run.Workers;
import org.pitchbench.reports.internal.data.Accuracy;
import org.pitchbench.reports.internal.data.Exhibit;
import org.pitchbench.reports.internal.data.Notice;
import org.pitchbench.reports.internal.data.Origin;
import org.pitchbench.reports.internal.data.RecordingDetail;
import org.pitchbench.reports.internal.data.Run;

/**
 * Carries out a comparison in three steps: {@link #score}, {@link #time} and {@link #report}. A cluster takes the
 * place of the first, by merging what a {@link Referee} says of each of the comparison's trials.
 */
public final class Runner {
    private final Comparison comparison;
    private final int threads;
    private final Cache cache;
    private final Referee referee;

    public Runner(Comparison comparison, int threads, Cache cache) {
        this.comparison = comparison;
        this.threads = threads;
        this.cache = cache;
        this.referee = new Referee(comparison.entrants(), cache);
    }

    /** Runs every trial, telling {@code progress} how many are done and how many there are. */
    public Results score(BiConsumer<Long, Long> progress) {
        List<Trial> trials = comparison.trials();
        Results all = new Results();
        long[] done = {0};
        try (Workers workers = new Workers(threads)) {
            workers.map(trials, trial -> {
                Results found = referee.judge(trial);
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
        for (Comparison.Arena arena : Offsets.clearest(comparison)) {
            List<Entrant> working = comparison.entrants().stream()
                    .filter(entrant -> results.recordings(arena.cell(entrant.name())).stream()
                            .anyMatch(scored -> !scored.failed()))
                    .toList();
            timings.measure(working, arena.corpus(), cache, origin.processor());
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
        List<RecordingDetail> shown;
        try (Workers workers = new Workers(threads)) {
            shown = workers.map(
                    Details.pick(comparison, results, details),
                    pick -> Details.of(pick, comparison.entrants(), referee));
        }
        Accuracy accuracy = new Standings(comparison, results, timings).accuracy(shown, detailCommand);
        Run run = Run.of(origin)
                .withAccuracy(accuracy)
                .plusNotices(Flattery.warning(comparison).stream().toList())
                .plusNotices(results.notices())
                .plusNotices(corpusProblems())
                .plusNotices(comparison.sharedTracks())
                .plusNotices(Offsets.warnings(comparison, results))
                .plusExhibits(closures(results));
        return accuracy.ranking().isEmpty()
                ? run
                : run.plusExhibits(ConditionExhibit.of(accuracy).stream().toList())
                        .plusExhibits(new ErrorExhibits(comparison, results, accuracy.ranking()).all());
    }

    private List<Exhibit> closures(Results results) {
        ClosureTable table = new ClosureTable();
        for (String variant : comparison.variants()) {
            for (Comparison.Arena arena : comparison.arenas()) {
                results.closures(arena.cell(variant)).ifPresent(pooled -> table.add(variant, arena.label(), pooled));
            }
        }
        return table.exhibit().stream().toList();
    }

    private List<Notice> corpusProblems() {
        return comparison.corpora().stream()
                .flatMap(corpus -> corpus.problems().stream()
                        .map(problem -> new Notice(Notice.Kind.WARNING, corpus.name(), problem)))
                .toList();
    }
}

package org.pitchbench.accuracy.shared.tune;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.stats.Jackknife;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan.TestSet;
import org.pitchbench.accuracy.shared.compare.Runner;
import org.pitchbench.accuracy.shared.run.Cache;
import org.pitchbench.accuracy.shared.run.Cell;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.run.Units;
import org.pitchbench.accuracy.shared.score.Counts;
import org.pitchbench.accuracy.shared.score.Truth;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.accuracy.shared.tracker.TrackSource;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerFamily;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.scores.Score;

/** Tunes a variant for one score, which is pooled as in a comparison. The same seed gives the same result. */
public final class Tuner {
    private final Catalog catalog;
    private final Score score;
    private final int threads;
    private final long seed;

    /**
     * How far to search.
     *
     * @param parameters each as {@code name} or {@code name=MIN..MAX}; none for every number
     * @param searchSeconds about how much audio each evaluation may cover
     */
    public record Effort(List<String> parameters, int evaluations, double searchSeconds) {
        public Effort {
            parameters = List.copyOf(parameters);
            if (evaluations < 1 || !(searchSeconds > 0)) {
                throw new SettingsException(
                        "there is nothing to search with", "Give more than 0 evaluations and seconds");
            }
        }
    }

    /** A recording that stays in memory for the whole search. */
    private record Loaded(Cell cell, TrackerInput input, Truth truth) {}

    public Tuner(Catalog catalog, Score score, int threads, long seed) {
        this.catalog = catalog;
        this.score = score;
        this.threads = threads;
        this.seed = seed;
    }

    public Tuning tune(String variant, List<TestSet> testSets, Effort effort, BiConsumer<Long, Long> progress) {
        TrackerFamily family = catalog.family(Arguments.nameOf(variant));
        Arguments start = family.arguments(variant);
        List<Dimension> dimensions = Dimension.of(family, start, effort.parameters());
        Split split = Split.of(testSets, effort.searchSeconds(), seed);
        if (Split.recordings(split.searched()) < 1 || Split.recordings(split.heldOut()) < 2) {
            throw new SettingsException(
                    "there are too few recordings to search on some and test on others",
                    "Give a corpus of three or more");
        }
        Results findings = new Results();
        List<Loaded> loaded = load(new ComparisonPlan(List.of(), split.searched(), seed), findings);
        try (WorkerPool workers = new WorkerPool(threads)) {
            double before = scoreOfStart(start.variant(), loaded, workers);
            Search search = new Search(family, start, dimensions, each -> merit(each, loaded, workers));
            String best = search.run(effort.evaluations(), seed, progress);
            Tuning.Side searched =
                    new Tuning.Side(Split.recordings(split.searched()), before, pooled(best, loaded, workers));
            return test(start.variant(), best, split.heldOut(), searched, search.variantsTried(), findings);
        }
    }

    private static List<Loaded> load(ComparisonPlan comparison, Results findings) {
        List<Loaded> loaded = new ArrayList<>();
        for (Trial trial : comparison.trials()) {
            try {
                TrackerInput input = trial.input(trial.entry().audio());
                loaded.add(new Loaded(
                        trial.cell(""), input, new Truth(trial.entry().reference())));
            } catch (InputException e) {
                findings.leaveOut(trial, e);
            }
        }
        return loaded;
    }

    private double scoreOfStart(String variant, List<Loaded> loaded, WorkerPool workers) {
        try {
            return pooled(variant, loaded, workers);
        } catch (TrackerFailure e) {
            throw new InputException(variant, String.valueOf(e.getMessage()), "Mend it before tuning it", e);
        }
    }

    private double merit(String variant, List<Loaded> loaded, WorkerPool workers) {
        try {
            return score.merit(pooled(variant, loaded, workers));
        } catch (SettingsException | TrackerFailure e) {
            // Values that are each in range may still not work together.
            return Double.NaN;
        }
    }

    private double pooled(String variant, List<Loaded> loaded, WorkerPool workers) {
        TrackSource source = catalog.tracker(variant).source();
        List<Counts> counts = workers.map(loaded, each -> each.truth().count(source.track(each.input())));
        Map<Cell, Counts> cells = new LinkedHashMap<>();
        for (int i = 0; i < counts.size(); i++) {
            cells.merge(loaded.get(i).cell(), counts.get(i), Counts::plus);
        }
        return MacroAverage.of(score, cells.values());
    }

    private Tuning test(
            String start, String best, List<TestSet> heldOut, Tuning.Side searched, int tried, Results findings) {
        ComparisonPlan comparison =
                new ComparisonPlan(List.of(catalog.tracker(start), catalog.tracker(best)), heldOut, seed);
        findings.merge(new Runner(comparison, threads, Cache.NONE).score((done, all) -> {}));
        String before = comparison.variants().get(0);
        String after = comparison.variants().get(1);
        DoubleUnaryOperator merit = score::merit;
        Jackknife gain = resampled(after, heldOut, findings, merit).minus(resampled(before, heldOut, findings, merit));
        Tuning.Side tested = new Tuning.Side(
                Split.recordings(heldOut),
                resampled(before, heldOut, findings, DoubleUnaryOperator.identity())
                        .value(),
                resampled(after, heldOut, findings, DoubleUnaryOperator.identity())
                        .value());
        return new Tuning(score, start, best, tried, searched, tested, gain, findings);
    }

    private Jackknife resampled(String variant, List<TestSet> testSets, Results results, DoubleUnaryOperator scale) {
        return MacroAverage.withSpread(
                score,
                scale,
                testSets.stream()
                        .map(testSet -> Units.of(results.recordings(testSet.cell(variant))))
                        .toList());
    }
}

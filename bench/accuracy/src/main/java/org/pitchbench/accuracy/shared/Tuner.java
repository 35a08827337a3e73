package org.pitchbench.accuracy.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.stats.Jackknife;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.accuracy.internal.stats.PairedTest;
import org.pitchbench.accuracy.internal.tune.Dimension;
import org.pitchbench.accuracy.internal.tune.Search;
import org.pitchbench.accuracy.internal.tune.Split;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Runner;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Truth;

/**
 * Tunes a variant for one score, which is pooled as in a comparison. The same seed gives the same result.
 *
 * @param plan gives the data and the settings
 */
public record Tuner(TrackerRegistry registry, Plan plan, Score score) {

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

    public Tuning tune(String variant, Effort effort, BiConsumer<Long, Long> progress) {
        TrackerFactory factory = registry.factory(Arguments.nameOf(variant));
        Arguments start = factory.arguments(variant);
        List<Dimension> dimensions = Dimension.of(factory, start, effort.parameters());
        Split split = Split.of(plan.testSets(), effort.searchSeconds(), plan.seed());
        if (Split.recordings(split.searched()) < 1 || Split.recordings(split.heldOut()) < 2) {
            throw new SettingsException(
                    "there are too few recordings to search on some and test on others",
                    "Give a corpus of three or more");
        }
        Results findings = new Results();
        List<Loaded> loaded = load(plan.with(List.of(), split.searched()), findings);
        try (WorkerPool workers = new WorkerPool(plan.threads())) {
            double before = scoreOfStart(start.variant(), loaded, workers);
            Search search = new Search(factory, start, dimensions, each -> merit(each, loaded, workers));
            String best = search.run(effort.evaluations(), plan.seed(), progress);
            Tuning.Side searched =
                    new Tuning.Side(Split.recordings(split.searched()), before, pooled(best, loaded, workers));
            return test(start.variant(), best, split.heldOut(), searched, search.variantsTried(), findings);
        }
    }

    private static List<Loaded> load(Plan plan, Results findings) {
        List<Loaded> loaded = new ArrayList<>();
        for (Trial trial : plan.trials()) {
            try {
                TrackerInput input = trial.input(trial.entry().audio());
                loaded.add(new Loaded(
                        trial.cell(""), input, new Truth(trial.entry().reference(), plan.toleranceCents())));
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
        Tracker tracker = registry.tracker(variant);
        List<Counts> counts = workers.map(loaded, each -> each.truth().count(tracker.track(each.input())));
        Map<Cell, Counts> cells = new LinkedHashMap<>();
        for (int i = 0; i < counts.size(); i++) {
            cells.merge(loaded.get(i).cell(), counts.get(i), Counts::plus);
        }
        return MacroAverage.of(score, cells.values());
    }

    private Tuning test(
            String start, String best, List<TestSet> heldOut, Tuning.Side searched, int tried, Results findings) {
        Plan both = plan.with(List.of(registry.tracker(start), registry.tracker(best)), heldOut);
        PairedTest test = new PairedTest(findings.merge(new Runner(both).run((done, all) -> {}))::recordings);
        BiFunction<Integer, Boolean, Jackknife> mean = (side, asMerit) -> test.means(
                        heldOut.stream()
                                .map(testSet -> testSet.cell(both.variants().get(side)))
                                .toList(),
                        asMerit)
                .apply(score);
        Tuning.Side tested = new Tuning.Side(
                Split.recordings(heldOut),
                mean.apply(0, false).value(),
                mean.apply(1, false).value());
        Jackknife gain = mean.apply(1, true).minus(mean.apply(0, true));
        return new Tuning(score, start, best, tried, searched, tested, gain, findings);
    }
}

package org.pitchbench.accuracy.shared.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.tracker.FinishedTracks;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Cents;

/**
 * What is to be run, and on what. A tracker whose name is taken gets a number after it, so that a variant can meet itself.
 *
 * @param seed of the conditions
 * @param toleranceCents how near a right pitch is
 * @param threads how many trials run at once, on which no result depends
 * @param scorers what is measured besides F0
 * @param oldVersions for each tracker that meets itself as an earlier commit had it, the name of that one
 */
public record Plan(
        List<Tracker> trackers,
        List<TestSet> testSets,
        long seed,
        double toleranceCents,
        int threads,
        List<Scorer<?>> scorers,
        Map<String, String> oldVersions) {
    public static final long USUAL_SEED = 1;

    /** A corpus, whose settings are the ones to use, under a condition. */
    public record TestSet(Corpus corpus, Condition condition) {
        public static List<TestSet> each(List<Corpus> corpora, List<Condition> conditions) {
            return corpora.stream()
                    .flatMap(corpus -> conditions.stream().map(condition -> new TestSet(corpus, condition)))
                    .toList();
        }

        /** Spells out conditions such as {@code pink:snr=0|10}. With none, the audio is clean. */
        public static List<Condition> conditions(List<String> grids) {
            return grids.isEmpty()
                    ? List.of(Condition.CLEAN)
                    : grids.stream()
                            .flatMap(grid -> Grid.expand(grid).stream())
                            .map(Condition::parse)
                            .toList();
        }

        public String label() {
            return corpus.name() + (condition.isClean() ? "" : " (" + condition.name() + ")");
        }

        public Cell cell(String variant) {
            return new Cell(variant, corpus.name(), condition.name());
        }
    }

    public Plan {
        trackers = numbered(trackers);
        Cents.checkedTolerance(toleranceCents);
        Set<Cell> seen = new HashSet<>();
        for (TestSet testSet : testSets) {
            if (!seen.add(testSet.cell(""))) {
                throw new SettingsException(
                        "a corpus named " + testSet.corpus().name() + " comes twice under the condition "
                                + testSet.condition().name(),
                        "Give each condition once, and each corpus's folder a name of its own");
            }
        }
        for (Tracker tracker : trackers) {
            if (tracker.backend() instanceof FinishedTracks tracks && !testSets.isEmpty()) {
                checkFinished(tracker.name(), tracks, testSets);
            }
        }
    }

    public Plan(List<Tracker> trackers, List<TestSet> testSets, long seed, double toleranceCents, int threads) {
        this(trackers, testSets, seed, toleranceCents, threads, List.of(), Map.of());
    }

    /** With the usual seed and tolerance, on every core. */
    public static Plan of(List<Tracker> trackers, List<TestSet> testSets) {
        return new Plan(
                trackers,
                testSets,
                USUAL_SEED,
                Cents.HIT_LIMIT,
                Runtime.getRuntime().availableProcessors());
    }

    /** The same settings for other trackers and data. */
    public Plan with(List<Tracker> others, List<TestSet> data) {
        return new Plan(others, data, seed, toleranceCents, threads, scorers, oldVersions);
    }

    public Plan plus(Scorer<?> scorer) {
        return new Plan(
                trackers,
                testSets,
                seed,
                toleranceCents,
                threads,
                Stream.<Scorer<?>>concat(scorers.stream(), Stream.of(scorer)).toList(),
                oldVersions);
    }

    /** Adds an earlier commit's version of each tracker, which has the same name there. */
    public Plan against(List<Tracker> olds) {
        List<Tracker> all = new ArrayList<>(trackers);
        Map<String, String> names = new LinkedHashMap<>();
        for (Tracker old : numbered(olds)) {
            if (variants().contains(old.name())) {
                all.add(new Tracker(old.name() + " (old)", old.backend()));
                names.put(old.name(), numbered(all).get(all.size() - 1).name());
            }
        }
        return new Plan(all, testSets, seed, toleranceCents, threads, scorers, names);
    }

    /** One tracker and its old version alone, with F0 all that is scored. */
    public Plan pair(String name) {
        String old = Objects.requireNonNull(oldVersions.get(name));
        List<Tracker> both = trackers.stream()
                .filter(tracker -> tracker.name().equals(name) || tracker.name().equals(old))
                .toList();
        return new Plan(both, testSets, seed, toleranceCents, threads, List.of(), Map.of(name, old));
    }

    private static void checkFinished(String name, FinishedTracks tracks, List<TestSet> testSets) {
        if (!testSets.stream().allMatch(testSet -> testSet.condition().isClean())) {
            throw new SettingsException(
                    "the tracks of " + name + " are finished, so no condition can be applied to them",
                    "Leave out --condition, or run that tracker with --command");
        }
        if (testSets.stream()
                .map(TestSet::corpus)
                .noneMatch(corpus -> corpus.entries().stream()
                        .anyMatch(entry ->
                                tracks.find(corpus.name(), entry.name()).isPresent()))) {
            throw new InputException(
                    tracks.folder(),
                    "holds no track of any recording",
                    "Put name.csv for each recording in it, or in a subfolder named after its corpus");
        }
    }

    private static List<Tracker> numbered(List<Tracker> trackers) {
        Set<String> taken = new HashSet<>();
        List<Tracker> numbered = new ArrayList<>();
        for (Tracker tracker : trackers) {
            String name = tracker.name();
            for (int copy = 2; !taken.add(name); copy++) {
                name = tracker.name() + " #" + copy;
            }
            numbered.add(new Tracker(name, tracker.backend()));
        }
        return List.copyOf(numbered);
    }

    public List<String> variants() {
        return trackers.stream().map(Tracker::name).toList();
    }

    /** One test set for each corpus: the clean one if there is one, since a room makes every track late. */
    public List<TestSet> clearest() {
        Map<String, TestSet> byCorpus = new LinkedHashMap<>();
        testSets.forEach(testSet -> byCorpus.merge(
                testSet.corpus().name(),
                testSet,
                (first, next) -> next.condition().isClean() ? next : first));
        return List.copyOf(byCorpus.values());
    }

    public List<Corpus> corpora() {
        return clearest().stream().map(TestSet::corpus).toList();
    }

    public List<Trial> trials() {
        return testSets.stream()
                .flatMap(set -> set.corpus().entries().stream()
                        .map(entry -> new Trial(
                                set.corpus().name(), entry, set.corpus().settings(), set.condition(), seed)))
                .toList();
    }
}

package org.pitchbench.accuracy.shared.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.run.Cell;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.score.Cents;
import org.pitchbench.accuracy.shared.tracker.FinishedTracks;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.Notice;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.folder.Origins;

/**
 * What is to be compared, and on what. A tracker whose name is taken gets a number after it, so that a variant can
 * meet itself.
 *
 * @param seed of the conditions
 * @param toleranceCents how near a right pitch is
 */
public record ComparisonPlan(List<Tracker> trackers, List<TestSet> testSets, long seed, double toleranceCents) {
    public static final long USUAL_SEED = 1;

    /** The key among a run's parameters, which have it only where it is not the usual one. */
    public static final String TOLERANCE = "tolerance (cents)";

    public ComparisonPlan(List<Tracker> trackers, List<TestSet> testSets, long seed) {
        this(trackers, testSets, seed, Cents.HIT_LIMIT);
    }

    /** A corpus, whose settings are the ones to use, under a condition. */
    public record TestSet(Corpus corpus, Condition condition) {
        public static List<TestSet> each(List<Corpus> corpora, List<Condition> conditions) {
            return corpora.stream()
                    .flatMap(corpus -> conditions.stream().map(condition -> new TestSet(corpus, condition)))
                    .toList();
        }

        String label() {
            return corpus.name() + (condition.isClean() ? "" : " (" + condition.name() + ")");
        }

        public Cell cell(String variant) {
            return new Cell(variant, corpus.name(), condition.name());
        }
    }

    public ComparisonPlan {
        trackers = numbered(trackers);
        testSets = List.copyOf(testSets);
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
            if (tracker.source() instanceof FinishedTracks tracks) {
                checkFinished(tracker.name(), tracks, testSets);
            }
        }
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
            numbered.add(new Tracker(name, tracker.source()));
        }
        return List.copyOf(numbered);
    }

    /** Warns of a finished track that answers to two recordings of the same name. */
    List<Notice> sharedTracks() {
        List<Notice> warnings = new ArrayList<>();
        for (Tracker tracker : trackers) {
            if (tracker.source() instanceof FinishedTracks tracks) {
                Set<Path> seen = new HashSet<>();
                trials().stream()
                        .flatMap(trial ->
                                tracks.find(trial.corpus(), trial.entry().name()).stream())
                        .filter(file -> !seen.add(file))
                        .findFirst()
                        .ifPresent(
                                file -> warnings.add(
                                        new Notice(
                                                Notice.Kind.WARNING,
                                                tracker.name(),
                                                file
                                                        + " is scored for two recordings. Put each corpus's tracks in a subfolder of its name.")));
            }
        }
        return warnings;
    }

    public List<String> variants() {
        return trackers.stream().map(Tracker::name).toList();
    }

    public List<Corpus> corpora() {
        Map<String, Corpus> byName = new LinkedHashMap<>();
        testSets.forEach(testSet -> byName.putIfAbsent(testSet.corpus().name(), testSet.corpus()));
        return List.copyOf(byName.values());
    }

    public List<Trial> trials() {
        return testSets.stream().flatMap(testSet -> trials(testSet).stream()).toList();
    }

    List<Trial> trials(TestSet testSet) {
        Corpus corpus = testSet.corpus();
        return corpus.entries().stream()
                .map(entry -> new Trial(corpus.name(), entry, corpus.settings(), testSet.condition(), seed))
                .toList();
    }

    /** Refuses any name that is not the {@code CORPUS/RECORDING} of a trial. */
    public void checkRecordings(List<String> askedFor) {
        List<String> unknown = new ArrayList<>(askedFor);
        for (Corpus corpus : corpora()) {
            corpus.entries().forEach(entry -> unknown.removeIf((corpus.name() + "/" + entry.name())::equals));
        }
        if (!unknown.isEmpty()) {
            throw new SettingsException(
                    "there is no recording " + unknown.get(0), "Write CORPUS/RECORDING, as they are in files.csv");
        }
    }

    /** What it takes to repeat this comparison, starting now. The command includes the program's name. */
    public Origin origin(List<String> command) {
        Map<String, String> parameters = new LinkedHashMap<>();
        trackers.forEach(tracker ->
                parameters.put("variant " + tracker.name(), tracker.source().description()));
        corpora()
                .forEach(corpus -> parameters.put(
                        "corpus " + corpus.name(), corpus.settings().toString()));
        parameters.put(
                "conditions",
                String.join(
                        "; ",
                        testSets.stream()
                                .map(testSet -> testSet.condition().name())
                                .distinct()
                                .toList()));
        if (toleranceCents != Cents.HIT_LIMIT) {
            parameters.put(TOLERANCE, Decimals.shortest(toleranceCents));
        }
        // The seed keeps the key that released runs gave it.
        return Origins.ofThisMachine(KernelInUse.name(), command, Map.of("conditions and bootstrap", seed), parameters);
    }
}

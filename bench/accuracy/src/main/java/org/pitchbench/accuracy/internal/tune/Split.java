package org.pitchbench.accuracy.internal.tune;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.internal.stats.SamplingUnits;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;

/**
 * The recordings to search on, and those held out. A name that is searched on in one corpus is held out in none, since
 * a corpus may be another with noise added. Where intervals are over speakers, each speaker stays on one side.
 */
public record Split(List<TestSet> searched, List<TestSet> heldOut) {
    /** Searches on up to half of each corpus, and stops adding to it once its share of the seconds is reached. */
    public static Split of(List<TestSet> testSets, double searchSeconds, long seed) {
        Map<String, Set<String>> picked = new HashMap<>();
        Set<String> pickedAnywhere = new HashSet<>();
        for (TestSet testSet : testSets) {
            pickedAnywhere.addAll(picked.computeIfAbsent(
                    testSet.corpus().name(), name -> pick(testSet.corpus(), searchSeconds / testSets.size(), seed)));
        }
        List<TestSet> searched = new ArrayList<>();
        List<TestSet> heldOut = new ArrayList<>();
        for (TestSet testSet : testSets) {
            searched.add(only(testSet, picked.getOrDefault(testSet.corpus().name(), Set.of())::contains));
            heldOut.add(only(testSet, name -> !pickedAnywhere.contains(name)));
        }
        return new Split(searched, heldOut);
    }

    public static int recordings(List<TestSet> testSets) {
        return (int) testSets.stream()
                .flatMap(testSet -> testSet.corpus().entries().stream()
                        .map(entry -> List.of(testSet.corpus().name(), entry.name())))
                .distinct()
                .count();
    }

    private static Set<String> pick(Corpus corpus, double mostSeconds, long seed) {
        List<CorpusEntry> entries =
                corpus.entries().stream().filter(CorpusEntry::hasReference).toList();
        boolean bySpeaker = SamplingUnits.areEnough(entries.stream().flatMap(entry -> entry.speaker().stream()));
        SortedMap<String, List<CorpusEntry>> shuffled = new TreeMap<>();
        for (CorpusEntry entry : entries) {
            String unit = bySpeaker ? entry.speaker().orElse(entry.name()) : entry.name();
            shuffled.computeIfAbsent(new Digest().text(seed + " " + unit).hex(), key -> new ArrayList<>())
                    .add(entry);
        }
        Set<String> picked = new HashSet<>();
        double seconds = 0;
        for (List<CorpusEntry> unit : List.copyOf(shuffled.values()).subList(0, shuffled.size() / 2)) {
            if (seconds < mostSeconds) {
                unit.forEach(entry -> picked.add(entry.name()));
                seconds += unit.stream().mapToDouble(Split::seconds).sum();
            }
        }
        return picked;
    }

    private static double seconds(CorpusEntry entry) {
        try {
            return entry.audio().durationSeconds();
        } catch (InputException e) {
            // It is listed when it is loaded.
            return 0;
        }
    }

    private static TestSet only(TestSet testSet, Predicate<String> name) {
        Corpus corpus = testSet.corpus();
        List<CorpusEntry> kept = corpus.entries().stream()
                .filter(entry -> entry.hasReference() && name.test(entry.name()))
                .toList();
        return new TestSet(new Corpus(corpus.name(), corpus.settings(), kept), testSet.condition());
    }
}

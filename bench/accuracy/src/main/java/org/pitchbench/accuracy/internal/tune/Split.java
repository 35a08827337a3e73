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
import org.pitchbench.accuracy.internal.compare.Comparison.Arena;
import org.pitchbench.accuracy.internal.entrant.Digest;
import org.pitchbench.accuracy.internal.run.Units;
import org.pitchbench.engine.Audio;
import org.pitchbench.reference.internal.corpus.Corpus;
import org.pitchbench.reference.internal.corpus.CorpusEntry;

/**
 * The recordings to search on, and those held out. A name that is searched on in one corpus is held out in none, since
 * a corpus may be another with noise added. Where the bootstrap draws speakers, each speaker stays on one side.
 */
record Split(List<Arena> searched, List<Arena> heldOut) {
    /** Searches on up to half of each corpus, and stops adding to it once its share of the seconds is reached. */
    static Split of(List<Arena> arenas, double searchSeconds, long seed) {
        Map<String, Set<String>> picked = new HashMap<>();
        Set<String> pickedAnywhere = new HashSet<>();
        for (Arena arena : arenas) {
            pickedAnywhere.addAll(picked.computeIfAbsent(
                    arena.corpus().name(), name -> pick(arena.corpus(), searchSeconds / arenas.size(), seed)));
        }
        List<Arena> searched = new ArrayList<>();
        List<Arena> heldOut = new ArrayList<>();
        for (Arena arena : arenas) {
            searched.add(only(arena, picked.getOrDefault(arena.corpus().name(), Set.of())::contains));
            heldOut.add(only(arena, name -> !pickedAnywhere.contains(name)));
        }
        return new Split(searched, heldOut);
    }

    static int recordings(List<Arena> arenas) {
        return (int) arenas.stream()
                .flatMap(arena -> arena.corpus().entries().stream()
                        .map(entry -> List.of(arena.corpus().name(), entry.name())))
                .distinct()
                .count();
    }

    private static Set<String> pick(Corpus corpus, double mostSeconds, long seed) {
        List<CorpusEntry> entries =
                corpus.entries().stream().filter(CorpusEntry::hasReference).toList();
        boolean bySpeaker = Units.areEnough(entries.stream().flatMap(entry -> entry.speaker().stream()));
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
            Audio audio = entry.audio();
            return audio.sampleCount() / (double) audio.sampleRateHz();
        } catch (InputException e) {
            // It is listed when it is loaded.
            return 0;
        }
    }

    private static Arena only(Arena arena, Predicate<String> name) {
        Corpus corpus = arena.corpus();
        List<CorpusEntry> kept = corpus.entries().stream()
                .filter(entry -> entry.hasReference() && name.test(entry.name()))
                .toList();
        return new Arena(new Corpus(corpus.name(), corpus.settings(), kept), arena.condition());
    }
}

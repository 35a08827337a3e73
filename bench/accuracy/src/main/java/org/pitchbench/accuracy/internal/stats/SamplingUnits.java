package org.pitchbench.accuracy.internal.stats;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.RecordingCounts;

/** What an interval takes to be independent: speakers where enough are known, since one person's recordings are alike. */
public final class SamplingUnits {
    /** Fewer than this cannot stand for other people, so a verdict is then about these voices alone. */
    private static final int FEWEST_SPEAKERS = 5;

    private SamplingUnits() {}

    public static boolean areSpeakers(List<RecordingCounts> recordings) {
        return areEnough(speakers(recordings));
    }

    public static boolean areEnough(Stream<String> speakers) {
        return speakers.distinct().count() >= FEWEST_SPEAKERS;
    }

    static Stream<String> speakers(List<RecordingCounts> recordings) {
        return recordings.stream()
                .map(RecordingCounts::speaker)
                .filter(speaker -> !speaker.isEmpty())
                .distinct();
    }

    /**
     * The counts of each test set's units, by name. A recording that several test sets share is in the same unit in
     * all of them. It is known by its name, or by a reference that no other recording of its test set has.
     */
    public static List<SortedMap<String, Counts>> of(List<List<RecordingCounts>> testSets) {
        Map<String, String> unitOfKey = new HashMap<>();
        IdentityHashMap<List<RecordingCounts>, SortedMap<String, Counts>> units = new IdentityHashMap<>();
        testSets.stream()
                .sorted(Comparator.comparing(recordings -> !areSpeakers(recordings)))
                .forEach(recordings -> units.put(recordings, of(recordings, unitOfKey)));
        return testSets.stream().map(units::get).toList();
    }

    private static SortedMap<String, Counts> of(List<RecordingCounts> recordings, Map<String, String> unitOfKey) {
        boolean bySpeaker = areSpeakers(recordings);
        Map<String, Long> uses =
                recordings.stream().collect(Collectors.groupingBy(RecordingCounts::reference, Collectors.counting()));
        SortedMap<String, Counts> units = new TreeMap<>();
        for (RecordingCounts row : recordings) {
            List<String> keys = row.reference().isEmpty() || uses.getOrDefault(row.reference(), 0L) > 1
                    ? List.of("name " + row.recording())
                    : List.of("name " + row.recording(), "reference " + row.reference());
            String unit = keys.stream()
                    .flatMap(key -> Stream.ofNullable(unitOfKey.get(key)))
                    .findFirst()
                    .orElse(bySpeaker && !row.speaker().isEmpty() ? "speaker " + row.speaker() : row.recording());
            keys.forEach(key -> unitOfKey.putIfAbsent(key, unit));
            units.merge(unit, row.counts(), Counts::plus);
        }
        return units;
    }
}

package org.pitchbench.accuracy.shared.run;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.score.Counts;

/** What an interval takes to be independent: speakers where enough are known, since one person's recordings are alike. */
public final class Units {
    /** Fewer than this cannot stand for other people, so a verdict is then about these voices alone. */
    private static final int FEWEST_SPEAKERS = 5;

    private Units() {}

    public static boolean areSpeakers(List<Scored> recordings) {
        return areEnough(recordings.stream().flatMap(scored -> Stream.ofNullable(scored.speaker())));
    }

    public static boolean areEnough(Stream<String> speakers) {
        return speakers.distinct().count() >= FEWEST_SPEAKERS;
    }

    public static SortedMap<String, Counts> of(List<Scored> recordings) {
        boolean speakers = areSpeakers(recordings);
        SortedMap<String, Counts> units = new TreeMap<>();
        for (Scored scored : recordings) {
            String unit = speakers && scored.speaker() != null ? "speaker " + scored.speaker() : scored.recording();
            units.merge(unit, scored.counts(), Counts::plus);
        }
        return units;
    }
}

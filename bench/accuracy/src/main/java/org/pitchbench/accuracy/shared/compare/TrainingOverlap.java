package org.pitchbench.accuracy.shared.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.Notice;

/** Says where a variant is scored on voices that it was trained on. */
final class TrainingOverlap {
    private TrainingOverlap() {}

    static Optional<Notice> warning(ComparisonPlan comparison) {
        Map<String, List<String>> trackersByCorpora = new LinkedHashMap<>();
        for (Tracker tracker : comparison.trackers()) {
            String heard = comparison.corpora().stream()
                    .filter(corpus -> hasHeard(tracker, corpus))
                    .map(Corpus::name)
                    .collect(Collectors.joining(", "));
            if (!heard.isEmpty()) {
                trackersByCorpora
                        .computeIfAbsent(heard, key -> new ArrayList<>())
                        .add(tracker.name());
            }
        }
        if (trackersByCorpora.isEmpty()) {
            return Optional.empty();
        }
        StringJoiner text = new StringJoiner(" ");
        trackersByCorpora.forEach((heard, names) ->
                text.add((trackersByCorpora.size() == 1 ? "This model" : "The model of " + subject(names))
                        + " was trained on speakers in " + heard
                        + ", going by the recordings' names, so its scores there are too high."));
        List<String> all =
                trackersByCorpora.values().stream().flatMap(List::stream).toList();
        return Optional.of(new Notice(Notice.Kind.WARNING, subject(all), text.toString()));
    }

    /** Names a grid of variants once. */
    private static String subject(List<String> variants) {
        return variants.stream().map(Arguments::nameOf).distinct().collect(Collectors.joining(", "));
    }

    private static boolean hasHeard(Tracker tracker, Corpus corpus) {
        return corpus.entries().stream().anyMatch(entry -> tracker.source().wasTrainedOn(entry.name()));
    }
}

package org.pitchbench.accuracy.shared.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.Notice;

/** Says where a variant is scored on voices that it was trained on. */
final class TrainingOverlap {
    private TrainingOverlap() {}

    static Optional<Notice> warning(ComparisonPlan comparison) {
        List<Corpus> corpora = comparison.corpora();
        List<Tracker> trained = comparison.trackers().stream()
                .filter(tracker -> corpora.stream().anyMatch(corpus -> hasHeard(tracker, corpus)))
                .toList();
        if (trained.isEmpty()) {
            return Optional.empty();
        }
        String heard = corpora.stream()
                .filter(corpus -> hasHeard(trained.get(0), corpus))
                .map(Corpus::name)
                .collect(Collectors.joining(", "));
        return Optional.of(new Notice(
                Notice.Kind.WARNING,
                trained.get(0).name() + (trained.size() == 1 ? "" : " and its other variants"),
                "This model was trained on speakers in " + heard
                        + ", going by the recordings' names, so its scores there are too high."
                        + " Use 'pitchbench train --judge' to leave voices out."));
    }

    private static boolean hasHeard(Tracker tracker, Corpus corpus) {
        return corpus.entries().stream().anyMatch(entry -> tracker.source().wasTrainedOn(entry.name()));
    }
}

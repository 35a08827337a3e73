package org.pitchbench.accuracy.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.internal.entrant.Entrant;
import org.pitchbench.reference.internal.corpus.Corpus;
import org.pitchbench.reports.internal.data.Notice;

/** Says where a variant is scored on voices that it was trained on. */
final class Flattery {
    private Flattery() {}

    static Optional<Notice> warning(Comparison comparison) {
        List<Corpus> corpora = comparison.corpora();
        List<Entrant> trained = comparison.entrants().stream()
                .filter(entrant -> corpora.stream().anyMatch(corpus -> hasHeard(entrant, corpus)))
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
                "Trained on voices in " + heard + ", going by the recordings' names, so scores there are flattering."
                        + " Use 'pitchbench train --judge' to leave voices out."));
    }

    private static boolean hasHeard(Entrant entrant, Corpus corpus) {
        return corpus.entries().stream().anyMatch(entry -> entrant.tracker().wasTrainedOn(entry.name()));
    }
}

package org.pitchbench.reports.shared.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.scores.shared.VoicingThreshold;

/**
 * What a variant could do better.
 *
 * @param own whether the user brought it, as opposed to a built-in estimator or a peer
 * @param oldVersion the name of the same tracker as an earlier commit had it, if that ran too; else empty
 * @param losses over every test set first, and then for each corpus, each condition and each test set
 */
public record VariantDiagnosis(
        String variant, boolean own, String oldVersion, List<Loss> losses, VoicingThreshold threshold) {

    public VariantDiagnosis {
        losses = List.copyOf(losses);
        if (losses.isEmpty()) {
            throw new IllegalArgumentException("the diagnosis of " + variant + " is empty");
        }
    }

    public Loss overall() {
        return losses.get(0);
    }

    public Optional<Loss> loss(String corpus, String condition) {
        return losses.stream()
                .filter(loss -> loss.corpus().equals(corpus) && loss.condition().equals(condition))
                .findFirst();
    }

    /** The one to hold it against until the reader picks another: its old version, or else the first of the others. */
    public Optional<VariantDiagnosis> rival(List<VariantDiagnosis> all) {
        return Stream.concat(
                        all.stream().filter(other -> other.variant.equals(oldVersion)),
                        all.stream().filter(other -> !other.variant.equals(variant)))
                .findFirst();
    }
}

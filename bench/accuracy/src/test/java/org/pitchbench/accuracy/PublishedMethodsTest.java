package org.pitchbench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Counts.Count;
import org.pitchbench.scores.shared.Truth;

/** What the published methods must reach on real recordings. */
class PublishedMethodsTest {
    /** Praat's stored tracks were moved this much earlier, to suit the references. */
    private static final double PRAAT_SHIFT_SECONDS = 0.002;

    private static Counts counts(String variant, String corpusName, Function<CorpusEntry, Track> truth) {
        Corpus corpus = Corpora.open(Needs.data("corpora/" + corpusName));
        Estimator estimator = Estimator.of(variant);
        return Counts.sum(corpus.entries().stream()
                .map(entry -> new Truth(truth.apply(entry)).count(estimator.track(entry.audio(), corpus.settings())))
                .toList());
    }

    /** On speech, boersma is held within 1 point of Praat's 80.5, and gci within 1.5 of REAPER's 83.8. */
    @ParameterizedTest
    @CsvSource({
        "boersma:preset=praat, speech, 79.5",
        "gci, speech, 82.3",
        "acf-dp, speech, 78",
        "mpm, speech, 75",
        "acols, speech, 73",
        "boersma, singing, 90",
        "gci, singing, 90",
        "acf-dp, singing, 90",
        "mpm, singing, 90",
        "acols, singing, 90"
    })
    void reachesItsF1(String variant, String corpus, double leastPercent) {
        assertThat(100 * counts(variant, corpus, CorpusEntry::reference).score(Score.F1))
                .isGreaterThanOrEqualTo(leastPercent);
    }

    @Test
    void thePraatPresetAgreesWithPraat() {
        Path tracks = Needs.data("peers/praat/speech");
        Counts counts = counts("boersma:preset=praat", "speech", entry -> {
            Track.Builder unshifted = Track.builder(List.of());
            TrackFiles.read(tracks.resolve(entry.name() + ".csv"))
                    .forEach(row -> unshifted.add(row.timeSeconds() + PRAAT_SHIFT_SECONDS, row.f0Hz()));
            return unshifted.build();
        });
        double eitherVoiced =
                counts.get(Count.REFERENCE_VOICED) + counts.get(Count.ESTIMATE_VOICED) - counts.get(Count.BOTH_VOICED);
        assertThat(1 - (eitherVoiced - counts.get(Count.HITS)) / counts.get(Count.FRAMES))
                .isGreaterThanOrEqualTo(0.97);
    }
}

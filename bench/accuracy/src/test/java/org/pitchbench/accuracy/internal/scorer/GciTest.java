package org.pitchbench.accuracy.internal.scorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;

class GciTest {
    private static final Corpus VOWELS = BuiltInSuite.corpus(BuiltInSuite.VOWELS);

    private static double[] closures(String variant, Corpus corpus, CorpusEntry entry, double gain) {
        Audio audio = entry.audio();
        return Estimator.of(variant)
                .closureSeconds(Audio.of(Tones.scaled(audio.samples(), gain), audio.sampleRateHz()), corpus.settings());
    }

    private static ClosureScores pooled(Corpus corpus, double gain) {
        return corpus.entries().stream()
                .map(entry -> ClosureScores.of(entry.closures().orElseThrow(), closures("gci", corpus, entry, gain)))
                .reduce(ClosureScores.NONE, ClosureScores::plus);
    }

    @Test
    void findsTheExactClosuresOfTheBuiltInVowels() {
        ClosureScores scores = pooled(VOWELS, 1);
        assertThat(scores.identificationRate().orElseThrow()).isGreaterThan(0.98);
        assertThat(scores.biasMs()).hasValueCloseTo(0.0, within(0.25));
        assertThat(scores.deviationMs().orElseThrow()).isLessThan(0.5);
    }

    @Test
    void thePolarityIsDetectedUnlessItIsGiven() {
        CorpusEntry vowel = VOWELS.entries().get(0);
        double[] plain = closures("gci", VOWELS, vowel, 1);
        assertThat(plain).isNotEmpty();
        assertThat(IntStream.range(1, plain.length)).allMatch(i -> plain[i] > plain[i - 1]);
        assertThat(closures("gci", VOWELS, vowel, -1)).isEqualTo(plain);
        assertThat(closures("gci:polarity=normal", VOWELS, vowel, 1)).isEqualTo(plain);
        assertThat(closures("gci:polarity=inverted", VOWELS, vowel, -1)).isEqualTo(plain);
        assertThat(closures("gci:polarity=inverted", VOWELS, vowel, 1)).isNotEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void identifiesTheCyclesOfRealSpeechInEitherPolarity(double gain) {
        assertThat(pooled(Corpora.open(Needs.data("glottal")), gain)
                        .identificationRate()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(0.96);
    }
}

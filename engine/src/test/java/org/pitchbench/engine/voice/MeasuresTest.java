package org.pitchbench.engine.voice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.joined;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.whiteNoise;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;

class MeasuresTest {
    private static final int RATE_HZ = 16_000;

    private static Measures measure(Audio audio) {
        return Measures.of(audio, Estimator.standard().track(audio));
    }

    @ParameterizedTest
    @CsvSource({
        "16000, 123.4, 0, 0, 35",
        "16000, 123.4, 0, 0, 15",
        "16000, 111, 1, 3, 25",
        "44100, 111, 3, 10, 35",
        "44100, 207, 0.5, 5, 25"
    })
    void readsBackJitterAndShimmer(int rateHz, double f0Hz, double jitter, double shimmer, double hnrDb) {
        Vowel vowel = Vowel.of(rateHz, f0Hz, jitter, shimmer, hnrDb);
        Measures found = measure(vowel.audio());
        assertThat(found.jitterPercent()).isCloseTo(vowel.jitterPercent(), within(0.1 + 0.1 * jitter));
        assertThat(found.shimmerPercent()).isCloseTo(vowel.shimmerPercent(), within(1.5));
    }

    @ParameterizedTest
    @CsvSource({"16000, 5", "16000, 35", "44100, 20"})
    void readsBackTheNoise(int rateHz, double hnrDb) {
        assertThat(measure(Vowel.of(rateHz, 141.3, 0, 0, hnrDb).audio()).hnrDb())
                .isCloseTo(hnrDb, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"110, 4.3, 20", "220, 5.5, 50", "660, 7.2, 120"})
    void readsBackAVibrato(double f0Hz, double rateHz, double cents) {
        Measures found = measure(Audio.of(
                rich(RATE_HZ, 1.5, t -> f0Hz * Math.pow(2, cents / 1200 * Math.sin(2 * Math.PI * rateHz * t))),
                RATE_HZ));
        assertThat(found.vibratoHz()).isCloseTo(rateHz, within(0.1));
        assertThat(found.vibratoCents()).isCloseTo(cents, within(5.0));
    }

    @Test
    void measuresEachStretchApartAndLeavesAWhisperUndefined() {
        Audio audio = Audio.of(joined(rich(RATE_HZ, 0.6, t -> 150 + 100 * t), whiteNoise(RATE_HZ / 2, 1)), RATE_HZ);
        List<Measures> found = Measures.of(
                audio,
                Estimator.standard().track(audio),
                List.of(new Stretch("whisper", 0.7, 1.1), new Stretch("rise", 0.1, 0.5), new Stretch("past", 2, 3)));
        assertThat(found.get(1).contourHz(2)).containsExactly(new double[] {170, 190}, within(1.0));
        assertThat(found.get(1).pitch().quantileHz(0.5)).isCloseTo(180, within(1.5));
        assertThat(found.get(1).vibratoHz()).isNaN();
        for (Measures none : List.of(found.get(0), found.get(2))) {
            assertThat(List.of(none.jitterPercent(), none.shimmerPercent(), none.hnrDb(), none.contourHz(1)[0]))
                    .containsOnly(Double.NaN);
        }
    }

    @ParameterizedTest
    @CsvSource({"16000, 123.4, 0", "44100, 207, 0", "16000, 111, 1"})
    void marksImplyTheTrueJitter(int rateHz, double f0Hz, double jitter) {
        Vowel vowel = Vowel.of(rateHz, f0Hz, jitter, 0, 40);
        double[] marks = Estimator.of("gci").closureSeconds(vowel.audio(), Settings.DEFAULT);
        double[] periods = IntStream.range(3, marks.length - 2)
                .mapToDouble(i -> marks[i] - marks[i - 1])
                .toArray();
        assertThat(Vowel.localPercent(periods)).isCloseTo(vowel.jitterPercent(), within(0.05 + 0.1 * jitter));
    }
}

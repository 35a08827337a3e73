package org.pitchbench.engine.internal.method.boersma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.joined;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.scaled;
import static org.pitchbench.engine.testing.Tones.whiteNoise;
import static org.pitchbench.engine.testing.Tones.worst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;

class BoersmaTest {
    private static final int RATE_HZ = 16_000;

    private static Track track(String variant, float[] samples) {
        return Estimator.of(variant).track(Audio.of(samples, RATE_HZ));
    }

    private static double power(float[] samples) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[i] * samples[i])
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"boersma:voicing=0.2", "boersma:voicing=0.3;octave-jump=1;voiced-unvoiced=0.02"})
    void everyCandidateThatThePathTakesHasItsOwnHnr(String variant) {
        float[] samples = rich(RATE_HZ, 4, t -> 120 + 200 * (t % 0.3));
        float[] noise = whiteNoise(samples.length, 1);
        double gain = Math.sqrt(power(samples) / power(noise));
        for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) (gain * i / RATE_HZ / 2 * noise[i]);
        }
        Track track = track(variant.replace(';', ','), samples);
        assertThat(IntStream.range(0, track.size()).filter(track::isVoiced).mapToObj(row -> track.column(row, 0)))
                .hasSizeGreaterThan(100)
                .allMatch(hnrDb -> hnrDb > -20);
    }

    @ParameterizedTest
    @CsvSource({
        "boersma, 61",
        "boersma, 100",
        "boersma, 150",
        "boersma:preset=praat, 103",
        "boersma:preset=praat, 440",
        "boersma:periods=6, 61",
        "boersma:upsample=on, 207"
    })
    void readsBackTheNoiseThatWasAdded(String variant, double hz) {
        float[] tone = rich(RATE_HZ, 1, t -> hz);
        for (int snrDb = 0; snrDb <= 40; snrDb += 10) {
            float[] noise = whiteNoise(tone.length, snrDb);
            float[] mix = scaled(noise, Math.sqrt(power(tone) / power(noise) / Math.pow(10, snrDb / 10.0)));
            for (int i = 0; i < mix.length; i++) {
                mix[i] += tone[i];
            }
            Track track = track(variant, mix);
            double hnrDb = IntStream.range(10, 90)
                    .mapToDouble(row -> track.column(row, 0))
                    .average()
                    .orElseThrow();
            assertThat(hnrDb).isCloseTo(snrDb, within(1.0));
        }
    }

    @Test
    void placesAPeriodOfAFewSamplesWithinAHundredthOfACent() {
        Track track = track("boersma", harmonics(RATE_HZ, 0.4, t -> 1037, 1, 1, 1, 1, 1, 1));
        assertThat(worst(errorsCents(track, 0.1, 0.3, t -> 1037))).isLessThan(0.01);
    }

    @Test
    void aQuietNoteIsSilenceOnlyBesideALoudOne() {
        float[] quiet = scaled(rich(RATE_HZ, 0.4, t -> 200), 0.01);
        assertThat(track("boersma", quiet).isVoiced(20)).isTrue();
        Row beside =
                track("boersma", joined(quiet, rich(RATE_HZ, 0.4, t -> 200))).row(20);
        assertThat(beside.isVoiced()).isFalse();
        assertThat(beside.guessHz()).isCloseTo(200, within(0.1));
    }

    @Test
    void upsamplingKeepsTheGridAndTheTiming() {
        DoubleUnaryOperator glide = t -> 150 * Math.pow(2, t);
        for (int length : new int[] {0, 1, 161, 512, 768, 769, 8000}) {
            float[] samples = rich(RATE_HZ, length / (double) RATE_HZ, glide);
            assertThat(track("boersma:upsample=on", samples)).hasSameSizeAs(track("boersma", samples));
        }
        assertThat(worst(errorsCents(track("boersma:upsample=on", rich(RATE_HZ, 0.5, glide)), 0.1, 0.4, glide)))
                .isLessThan(2);
    }

    @Test
    void upsamplingDoesNotDependOnBlockSizes() {
        float[] samples = rich(RATE_HZ, 0.3, t -> 150 + 100 * t);
        List<String> results = new ArrayList<>();
        for (int block : new int[] {37, samples.length}) {
            List<Row> rows = new ArrayList<>();
            try (PitchStream stream =
                    Estimator.of("boersma:upsample=on").stream(RATE_HZ, Settings.DEFAULT, rows::add)) {
                for (int at = 0; at < samples.length; at += block) {
                    stream.push(samples, at, Math.min(block, samples.length - at));
                }
            }
            assertThat(rows).anyMatch(Row::isVoiced);
            results.add(rows.toString());
        }
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }
}

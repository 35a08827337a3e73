package org.pitchbench.engine.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.meanAbsolute;
import static org.pitchbench.engine.testing.Tones.rich;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Tones;

class LagMethodsTest {
    private static final int RATE_HZ = 16_000;

    private static Track track(String variant, float[] samples) {
        return Estimator.of(variant).track(Audio.of(samples, RATE_HZ));
    }

    @ParameterizedTest
    @CsvSource({"warp, 1", "warp:path=off, 1", "yin, 1", "mpm, 1", "acf, 5"})
    void steadyTonesAreWithinTheirBound(String variant, double boundCents) {
        for (double hz : new double[] {80, 113, 197, 331, 587, 774, 941, 1000}) {
            for (float[] tone :
                    new float[][] {rich(RATE_HZ, 0.3, t -> hz), Tones.harmonics(RATE_HZ, 0.3, t -> hz, 1)}) {
                assertThat(meanAbsolute(errorsCents(track(variant, tone), 0.1, 0.2, t -> hz)))
                        .as("%s Hz", hz)
                        .isLessThan(boundCents);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-10, -4, 0, 3, 10})
    void warpGivesBackTheSlopeOfAGlide(double octavesPerSecond) {
        for (String variant : List.of("warp", "warp:path=off", "warp:search=coarse")) {
            givesBackTheSlope(variant, octavesPerSecond);
        }
    }

    private static void givesBackTheSlope(String variant, double octavesPerSecond) {
        DoubleUnaryOperator f0Hz = t -> 200 * Math.pow(2, octavesPerSecond * (t - 0.1));
        Track track = track(variant, rich(RATE_HZ, 0.2, f0Hz));
        assertThat(Tones.worst(errorsCents(track, 0.05, 0.15, f0Hz))).isLessThan(15);
        assertThat(track.column(10, 0)).isCloseTo(octavesPerSecond, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"on", "off"})
    void warpReadsThePublishedExample(String path) {
        Track track = track(
                "warp:max-slope=16,path=" + path,
                rich(RATE_HZ, 0.12, t -> 129.2 + (159.93 - 98.47) * (t - 0.06) / 0.05));
        assertThat(track.f0Hz(6)).isCloseTo(129.2, within(0.2));
        assertThat(track.column(6, 0)).isEqualTo(14);
    }

    @Test
    void aPathCarriesWarpThroughNoise() {
        float[] samples = rich(RATE_HZ, 1, t -> 150 + 30 * t);
        float[] noise = Tones.whiteNoise(samples.length, 2);
        double gain = 2.5 * Math.sqrt(energy(samples) / energy(noise));
        for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) (gain * noise[i]);
        }
        assertThat(Tones.worst(errorsCents(track("warp", samples), 0.1, 0.9, t -> 150 + 30 * t)))
                .isLessThan(100);
        assertThat(Tones.worst(errorsCents(track("warp:path=off", samples), 0.1, 0.9, t -> 150 + 30 * t)))
                .isGreaterThan(100);
    }

    private static double energy(float[] samples) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[i] * samples[i])
                .sum();
    }

    @Test
    void theUnwarpedMethodIsCentredInTime() {
        DoubleUnaryOperator f0Hz = t -> 130 * Math.pow(2, t);
        double centsPerMs = 1.2;
        assertThat(Tones.mean(errorsCents(track("warp:max-slope=0", rich(RATE_HZ, 1, f0Hz)), 0.1, 0.9, f0Hz)))
                .isCloseTo(0, within(0.5 * centsPerMs));
    }

    @Test
    void acfUnrefinedGivesWholeLags() {
        Track track = track("acf:refine=none,unbias=off,band=off", rich(RATE_HZ, 0.2, t -> 220));
        assertThat(track.f0Hz(10)).isCloseTo(RATE_HZ / 73.0, within(1e-3));
    }

    @Test
    void voicingOffRestoresThePublishedMethod() {
        float[] noise = Tones.whiteNoise(RATE_HZ / 2, 3);
        assertThat(track("acf", noise)).noneMatch(Row::isVoiced);
        assertThat(track("acf:voicing=off", noise))
                .anyMatch(Row::isVoiced)
                .allMatch(row -> row.isVoiced() || row.guessHz() > 1100 || row.guessHz() < 50);
    }
}

package org.pitchbench.engine.internal.method.fused;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.joined;
import static org.pitchbench.engine.testing.Tones.mean;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.scaled;
import static org.pitchbench.engine.testing.Tones.whiteNoise;
import static org.pitchbench.engine.testing.Tones.worst;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Tones;

class FusedTest {
    private static final int RATE_HZ = 16_000;
    private static final Estimator FUSED = Estimator.of("fused");
    private static final Settings OPENED = Settings.DEFAULT.withRange(40, 2000);

    private static Track track(float[] samples, Settings settings) {
        return FUSED.track(Audio.of(samples, RATE_HZ), settings);
    }

    @Property(seed = "1", tries = 120)
    void steadyTonesAreWithinHalfACent(@ForAll @IntRange(max = 10_000) int place, @ForAll boolean pure) {
        double hz = 40 * Math.pow(50, place / 10_000.0);
        float[] tone = pure ? harmonics(RATE_HZ, 0.6, t -> hz, 1) : rich(RATE_HZ, 0.6, t -> hz);
        assertThat(worst(errorsCents(track(tone, OPENED), 0.1, 0.5, t -> hz)))
                .as("%s Hz", hz)
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({"1", "3", "6", "10"})
    void glidesAreWithin15CentsAndOnTime(double octavesPerSecond) {
        double[] biases = new double[2];
        for (int i = 0; i < 2; i++) {
            double slope = i == 0 ? octavesPerSecond : -octavesPerSecond;
            DoubleUnaryOperator f0Hz = t -> 220 * Math.pow(2, slope * (t - 0.12));
            double[] errors = errorsCents(track(rich(RATE_HZ, 0.24, f0Hz), Settings.DEFAULT), 0.04, 0.2, f0Hz);
            assertThat(Tones.meanAbsolute(errors)).as("%s oct/s", slope).isLessThan(15);
            biases[i] = mean(errors);
        }
        assertThat((biases[0] - biases[1]) / 2 / (1.2 * octavesPerSecond))
                .as("offset in ms")
                .isCloseTo(0, within(1.0));
    }

    /** The noise is 10 dB under the tone, and mostly low, as that of a room or a street is. */
    @ParameterizedTest
    @CsvSource({"880", "1320", "1760"})
    void aHighNoteInNoiseIsNotCrowdedOutByItsMultiples(double hz) {
        float[] samples = harmonics(RATE_HZ, 3, t -> hz, 1);
        float[] hiss = whiteNoise(samples.length, 3);
        float[] noise = new float[samples.length];
        for (int i = 1; i < noise.length; i++) {
            noise[i] = 0.9f * noise[i - 1] + hiss[i];
        }
        double gain = Math.sqrt(energy(samples) / energy(noise) / 10);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) (gain * noise[i]);
        }
        assertThat(worst(errorsCents(track(samples, OPENED), 0.1, 2.9, t -> hz)))
                .isLessThan(50);
    }

    private static double energy(float[] samples) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> (double) samples[i] * samples[i])
                .sum();
    }

    @Test
    void whiteNoiseIsUnvoiced() {
        Track track = track(whiteNoise(20 * RATE_HZ, 5), OPENED);
        assertThat(track).filteredOn(Row::isVoiced).hasSizeLessThan(track.size() / 100);
    }

    @ParameterizedTest
    @CsvSource({"noise", "voice"})
    void aQuietVoiceAfterSomethingLoudIsStillTracked(String loud) {
        float[] first = loud.equals("noise") ? scaled(whiteNoise(1600, 2), 3) : scaled(rich(RATE_HZ, 0.1, t -> 300), 3);
        DoubleUnaryOperator f0Hz = t -> 150 + 10 * Math.sin(9 * t);
        float[] quiet = scaled(rich(RATE_HZ, 1, f0Hz), 0.005);
        Track track = track(joined(first, new float[1600], quiet), Settings.DEFAULT);
        assertThat(worst(errorsCents(track, 0.25, 1.15, t -> f0Hz.applyAsDouble(t - 0.2))))
                .isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource({"20, 500, 27.5", "100, 5000, 4186"})
    void aRangePastTheUsualOneStillWorks(double minHz, double maxHz, double hz) {
        Track track = FUSED.track(Audio.of(rich(44_100, 1, t -> hz), 44_100), Settings.DEFAULT.withRange(minHz, maxHz));
        assertThat(worst(errorsCents(track, 0.3, 0.7, t -> hz))).isLessThan(5);
    }

    @ParameterizedTest
    @CsvSource({"39, 2000", "27, 4200"})
    void openingTheRangeLeavesAnOrdinaryVoiceAlone(double minHz, double maxHz) {
        float[] samples = rich(RATE_HZ, 1, t -> 140 + 30 * Math.sin(15 * t));
        float[] noise = whiteNoise(samples.length, 4);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += noise[i];
        }
        Track usual = track(samples, Settings.DEFAULT.withRange(40, Math.min(maxHz, 2400)));
        assertThat(usual).anyMatch(Row::isVoiced);
        assertThat(track(samples, Settings.DEFAULT.withRange(minHz, maxHz))).isEqualTo(usual);
    }

    @Test
    void rowsBetweenTheModelsFramesAreInterpolated() {
        DoubleUnaryOperator f0Hz = t -> 150 * Math.pow(2, 2 * t);
        Track track = track(rich(RATE_HZ, 0.5, f0Hz), Settings.DEFAULT.withHopMs(3));
        assertThat(worst(errorsCents(track, 0.1, 0.4, f0Hz))).isLessThan(6);
    }

    @Test
    void aStreamWaits100MsAtMost() {
        try (PitchStream stream = FUSED.stream(44_100, Settings.DEFAULT, row -> {})) {
            assertThat(stream.delaySeconds()).isLessThanOrEqualTo(0.1);
        }
    }
}

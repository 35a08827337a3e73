package org.pitchbench.engine.internal.method.salience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.whiteNoise;
import static org.pitchbench.engine.testing.Tones.worst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;

/** The contract test and the built-in suite's bounds hold the rest: glides, timing, and held and decaying notes. */
class SalienceTest {
    private static final int RATE_HZ = 16_000;
    private static final Estimator SALIENCE = Estimator.of("salience");

    private static Track track(float[] samples, Settings settings) {
        return SALIENCE.track(Audio.of(samples, RATE_HZ), settings);
    }

    @Test
    void isTheDefault() {
        assertThat(Estimator.standard().variant()).isEqualTo("salience");
    }

    @Property(seed = "1", tries = 30)
    void steadyTonesAreWithinHalfACent(@ForAll @IntRange(max = 10_000) int place, @ForAll boolean pure) {
        double hz = 27.5 * Math.pow(4190 / 27.5, place / 10_000.0);
        float[] tone = pure && hz > 70 ? harmonics(RATE_HZ, 0.5, t -> hz, 1) : rich(RATE_HZ, 0.5, t -> hz);
        assertThat(worst(errorsCents(track(tone, Settings.DEFAULT), 0.15, 0.35, t -> hz)))
                .as("%s Hz", hz)
                .isLessThan(0.5);
    }

    @Property(seed = "2", tries = 30)
    void aLowNoteWithFewHarmonicsIsNotTakenForHum(
            @ForAll @IntRange(min = 300, max = 1100) int tenthsOfHz, @ForAll @IntRange(min = 1, max = 3) int count) {
        double hz = tenthsOfHz / 10.0;
        float[] tone = harmonics(RATE_HZ, 1.5, t -> hz, Arrays.copyOf(new double[] {1, 0.5, 0.3}, count));
        assertThat(worst(errorsCents(track(tone, Settings.DEFAULT), 0.2, 1.3, t -> hz)))
                .as("%s Hz", hz)
                .isLessThan(50);
    }

    @ParameterizedTest
    @CsvSource({"49.3", "50", "50.2", "56", "60"})
    void aSteadyBuzzWithNothingLouderNearItIsANote(double hz) {
        assertThat(worst(errorsCents(track(rich(RATE_HZ, 2, t -> hz), Settings.DEFAULT), 0.2, 1.8, t -> hz)))
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({"20, 7000", "170, 190", "50, 200", "160, 3000"})
    void anyRangeAroundAVoiceGivesItsPitch(double minHz, double maxHz) {
        DoubleUnaryOperator f0Hz = t -> 180 + 5 * Math.sin(20 * t);
        Track track = track(rich(RATE_HZ, 0.5, f0Hz), Settings.DEFAULT.withRange(minHz, maxHz));
        assertThat(worst(errorsCents(track, 0.1, 0.4, f0Hz))).isLessThan(5);
    }

    @Test
    void aRangeWhollyOutsideTheModelsIsRefused() {
        assertThatThrownBy(() -> track(new float[100], Settings.DEFAULT.withRange(5000, 7000)))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining("4,400 Hz");
    }

    @Test
    void whiteNoiseIsUnvoiced() {
        Track track = track(whiteNoise(5 * RATE_HZ, 5), Settings.DEFAULT);
        assertThat(track).filteredOn(Row::isVoiced).hasSizeLessThan(track.size() / 100);
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "100, 3200", "50, 0", "25, 0", "25, 3200"})
    void clicksInSilenceAreUnvoiced(int delayMs, int firstSample) {
        float[] clicks = new float[8 * RATE_HZ];
        for (int i = firstSample; i < clicks.length; i += RATE_HZ / 3 + 7) {
            clicks[i] = 0.5f;
        }
        assertThat(Estimator.of("salience:delay=" + delayMs).track(Audio.of(clicks, RATE_HZ)))
                .noneMatch(Row::isVoiced);
    }

    @ParameterizedTest
    @CsvSource({"100, 40", "100, 125", "25, 40", "25, 125"})
    void clicksAtAPitchAreVoiced(int delayMs, int hz) {
        float[] pulses = new float[RATE_HZ];
        for (int i = 0; i < pulses.length; i += RATE_HZ / hz) {
            pulses[i] = 0.5f;
        }
        Track track = Estimator.of("salience:delay=" + delayMs).track(Audio.of(pulses, RATE_HZ));
        for (int row = 20; row < 90; row++) {
            assertThat(track.f0Hz(row)).as("row %d", row).isCloseTo(hz, within(0.03 * hz));
        }
    }

    @Test
    void aSweepAboveTheBandHasNoAlias() {
        float[] sweep = harmonics(44_100, 1, t -> 6900 + 2200 * t, 1);
        assertThat(SALIENCE.track(Audio.of(sweep, 44_100))).noneMatch(Row::isVoiced);
    }

    @ParameterizedTest
    @CsvSource({"100, 8000, 10", "100, 44100, 10", "50, 16000, 10", "50, 48000, 3", "25, 8000, 10", "25, 44100, 3"})
    void aStreamKeepsToItsDelayAndFollowsAGlide(int delayMs, int rateHz, double hopMs) {
        DoubleUnaryOperator f0Hz = t -> 150 * Math.pow(2, t);
        float[] glide = rich(rateHz, 0.5, f0Hz);
        List<Row> rows = new ArrayList<>();
        Estimator estimator = Estimator.of("salience:delay=" + delayMs);
        try (PitchStream stream = estimator.stream(rateHz, Settings.DEFAULT.withHopMs(hopMs), rows::add)) {
            assertThat(stream.delaySeconds()).isLessThanOrEqualTo(delayMs / 1000.0);
            for (int i = 0; i < glide.length; i++) {
                stream.push(glide, i, 1);
                assertThat(rows.size() * hopMs / 1000).isGreaterThan((i + 1.0) / rateHz - stream.delaySeconds());
            }
        }
        assertThat(rows).hasSize((int) Math.ceil(500 / hopMs));
        assertThat(rows.subList(rows.size() / 5, rows.size() * 4 / 5))
                .allSatisfy(row -> assertThat(row.f0Hz() / f0Hz.applyAsDouble(row.timeSeconds()))
                        .isBetween(0.995, 1.005));
    }

    @Property(seed = "3", tries = 20)
    void neitherThreadsNorAnEarlierRecordingChangeARow(
            @ForAll @IntRange(max = 11 * RATE_HZ) int count, @ForAll @IntRange(min = 2, max = 5) int threads) {
        float[] samples = Arrays.copyOf(rich(RATE_HZ, 11, t -> 200 + 50 * Math.sin(3 * t)), count + 1);
        float[] noise = whiteNoise(samples.length, count);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += noise[i];
        }
        Track alone = track(samples, Settings.DEFAULT);
        assertThat(track(samples, Settings.DEFAULT.withThreads(threads))).isEqualTo(alone);
        assertThat(track(samples, Settings.DEFAULT)).isEqualTo(alone);
    }

    @Test
    void threadsChangeNoRowOfALongRecording() {
        Audio audio = Audio.of(harmonics(8000, 100.8, t -> 200 + 50 * Math.sin(t), 1, 0.5), 8000);
        Settings narrow = Settings.DEFAULT.withRange(140, 280);
        Track track = SALIENCE.track(audio, narrow.withThreads(3));
        assertThat(track).isEqualTo(SALIENCE.track(audio, narrow));
        assertThat(worst(errorsCents(track, 0.1, 100.7, t -> 200 + 50 * Math.sin(t))))
                .isLessThan(2);
    }
}

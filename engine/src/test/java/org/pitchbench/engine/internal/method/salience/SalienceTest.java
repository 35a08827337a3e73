package org.pitchbench.engine.internal.method.salience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.whiteNoise;
import static org.pitchbench.engine.testing.Tones.worst;

import java.util.Arrays;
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
    private static final Settings OPENED = Settings.DEFAULT.withRange(30, 2100);

    private static Track track(float[] samples, Settings settings) {
        return SALIENCE.track(Audio.of(samples, RATE_HZ), settings);
    }

    @Test
    void isTheDefault() {
        assertThat(Estimator.standard().variant()).isEqualTo("salience");
    }

    @Property(seed = "1", tries = 30)
    void steadyTonesAreWithinHalfACent(@ForAll @IntRange(max = 10_000) int place, @ForAll boolean pure) {
        double hz = 30 * Math.pow(70, place / 10_000.0);
        float[] tone = pure && hz > 70 ? harmonics(RATE_HZ, 0.5, t -> hz, 1) : rich(RATE_HZ, 0.5, t -> hz);
        assertThat(worst(errorsCents(track(tone, OPENED), 0.15, 0.35, t -> hz)))
                .as("%s Hz", hz)
                .isLessThan(0.5);
    }

    @Property(seed = "2", tries = 30)
    void aLowNoteWithFewHarmonicsIsNotTakenForHum(
            @ForAll @IntRange(min = 300, max = 1100) int tenthsOfHz, @ForAll @IntRange(min = 1, max = 3) int count) {
        double hz = tenthsOfHz / 10.0;
        float[] tone = harmonics(RATE_HZ, 1.5, t -> hz, Arrays.copyOf(new double[] {1, 0.5, 0.3}, count));
        assertThat(worst(errorsCents(track(tone, OPENED), 0.2, 1.3, t -> hz)))
                .as("%s Hz", hz)
                .isLessThan(50);
    }

    @ParameterizedTest
    @CsvSource({"49.3", "50", "50.2", "56", "60"})
    void aSteadyBuzzWithNothingLouderNearItIsANote(double hz) {
        assertThat(worst(errorsCents(track(rich(RATE_HZ, 2, t -> hz), OPENED), 0.2, 1.8, t -> hz)))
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
        assertThatThrownBy(() -> track(new float[100], Settings.DEFAULT.withRange(4000, 6000)))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining("3,100 Hz");
    }

    @Test
    void whiteNoiseIsUnvoiced() {
        Track track = track(whiteNoise(5 * RATE_HZ, 5), OPENED);
        assertThat(track).filteredOn(Row::isVoiced).hasSizeLessThan(track.size() / 100);
    }

    @Test
    void aSweepAboveTheBandHasNoAlias() {
        float[] sweep = harmonics(44_100, 1, t -> 6900 + 2200 * t, 1);
        assertThat(SALIENCE.track(Audio.of(sweep, 44_100))).noneMatch(Row::isVoiced);
    }

    @ParameterizedTest
    @CsvSource({"8000", "16000", "44100"})
    void aStreamWaits100MsAtMost(int rateHz) {
        try (PitchStream stream = SALIENCE.stream(rateHz, OPENED, row -> {})) {
            assertThat(stream.delaySeconds()).isLessThanOrEqualTo(0.1);
        }
    }
}

package org.pitchbench.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.testing.Tones;

class EstimatorTest {
    @Test
    void aVariantHasOneSpelling() {
        assertThat(Estimator.of(" warp: max-slope = 0.0 ,frame=6e1").variant()).isEqualTo("warp:frame=60,max-slope=0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "wrap; there is no estimator 'wrap'. Choose from acf",
                "warp:slope=1; has no parameter 'slope'. Choose from frame, max-slope",
                "warp:frame=NaN; frame cannot be 'NaN'. Give a number from 1 to 500",
                "warp:frame=50d; frame cannot be '50d'",
                "warp:frame=9000; frame cannot be '9000'",
                "warp:tolerance=0,5; with a point in decimals",
                "warp:frame=50,frame=60; frame is given twice",
                "acf:refine=cubic; Give one of none|parabolic"
            })
    void aWrongVariantNamesCauseAndRemedy(String variant, String message) {
        assertThatThrownBy(() -> Estimator.of(variant))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining(message);
    }

    @Test
    void settingsThatCannotWorkAreRefused() {
        assertThatThrownBy(() -> Settings.DEFAULT.withRange(400, 100)).hasMessageContaining("not under the highest");
        assertThatThrownBy(() -> Settings.DEFAULT.withRange(Double.NaN, 100)).isInstanceOf(SettingsException.class);
        assertThatThrownBy(() -> Settings.DEFAULT.withHopMs(0)).isInstanceOf(SettingsException.class);
        assertThatThrownBy(() -> Settings.DEFAULT.withThreads(0)).isInstanceOf(SettingsException.class);
    }

    @Test
    void aStreamRefusesANanWithItsTime() {
        try (PitchStream stream = Estimator.standard().stream(8000, Settings.DEFAULT, row -> {})) {
            stream.push(new float[4000]);
            assertThatThrownBy(() -> stream.push(new float[] {Float.NaN}))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("0.500 s");
        }
    }

    @Test
    void aToneOnTheEdgeOfTheRangeDoesNotFlicker() {
        Audio audio = Audio.of(Tones.rich(16_000, 0.5, t -> 400), 16_000);
        Track track = Estimator.standard().track(audio, Settings.DEFAULT.withRange(100, 400));
        assertThat(Tones.worst(Tones.errorsCents(track, 0.1, 0.4, t -> 400))).isLessThan(1);
    }

    @Test
    void aMethodObjectTakesParametersAsAVariantDoes() {
        Method yin = Estimator.of("yin").method();
        assertThat(Estimator.of(yin).variant()).isEqualTo("yin");
        assertThat(Estimator.of(yin, "threshold=0.20").variant()).isEqualTo("yin:threshold=0.2");
        assertThatThrownBy(() -> Estimator.of(yin, "depth=1")).hasMessageContaining("has no parameter 'depth'");
    }

    @Test
    void closuresComeOnlyFromAMethodThatFindsThem() {
        assertThat(Estimator.of("gci").findsClosures()).isTrue();
        assertThatThrownBy(() -> Estimator.of("yin").closureSeconds(Audio.of(new float[800], 8000), Settings.DEFAULT))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining("does not find glottal closures");
    }

    @Test
    void aTrackGivesItsColumnsAsArrays() {
        Track track = Track.builder(List.of("slope"))
                .add(0, 100, 0.9, 0, 2)
                .add(0.01, 0, 0.1, 110, 3)
                .build();
        assertThat(track.timesSeconds()).containsExactly(0, 0.01);
        assertThat(track.f0sHz()).containsExactly(100, 0);
        assertThat(track.confidences()).containsExactly(0.9, 0.1);
        assertThat(track.guessesHz()).containsExactly(0, 110);
        assertThat(track.column("slope")).containsExactly(2, 3);
        assertThatThrownBy(() -> track.column("hnr")).hasMessageContaining("only [slope]");
    }

    @Test
    void aBuiltTrackDoesNotChangeWithItsBuilder() {
        Track.Builder builder = Track.builder(List.of()).add(0, 100);
        Track first = builder.build();
        builder.add(0.01, 0);
        assertThat(first)
                .hasSize(1)
                .isEqualTo(Track.builder(List.of()).add(0, 100).build());
        assertThatThrownBy(() -> builder.add(0.005, 100)).isInstanceOf(IllegalArgumentException.class);
    }
}

package org.pitchbench.engine.internal.method.ftt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.worst;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.testing.Tones;

class FttTest {
    private static double worstCents(String variant, double hz, double... amplitudes) {
        Audio audio = Audio.of(harmonics(44_100, 0.3, t -> hz, amplitudes), 44_100);
        return worst(errorsCents(Estimator.of(variant).track(audio), 0.08, 0.24, t -> hz));
    }

    @Test
    void theLaboratoryTonesAreWithinTwoCents() {
        for (double hz : new double[] {220, 440, 774}) {
            assertThat(worstCents("ftt", hz, 1)).isLessThan(2);
            assertThat(worstCents("ftt:band=off,bandwidth=0.1", hz, 1)).isLessThan(2);
        }
    }

    @Test
    void aToneInNoiseIsVoiced() {
        float[] samples = harmonics(16_000, 0.4, t -> 440, 1);
        float[] noise = Tones.whiteNoise(samples.length, 1);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += 0.4f * noise[i];
        }
        assertThat(worst(errorsCents(Estimator.of("ftt").track(Audio.of(samples, 16_000)), 0.08, 0.32, t -> 440)))
                .isLessThan(20);
    }

    @Test
    void aFastGlideIsReadOnTime() {
        DoubleUnaryOperator f0Hz = t -> 100 * Math.pow(2, 8 * t);
        Audio audio = Audio.of(Tones.rich(16_000, 0.25, f0Hz), 16_000);
        double centsPerMs = 9.6;
        assertThat(Tones.mean(errorsCents(Estimator.of("ftt").track(audio), 0.06, 0.19, f0Hz)) / centsPerMs)
                .isBetween(-2.0, 2.0);
        assertThat(Tones.mean(errorsCents(Estimator.of("ftt:glide=off").track(audio), 0.06, 0.19, f0Hz)) / centsPerMs)
                .isGreaterThan(3);
    }

    @Property(tries = 20, seed = "1")
    void harmonicsThreeToSevenGiveTheFundamental(@ForAll @DoubleRange(min = 60, max = 1_090) double hz) {
        assertThat(worstCents("ftt", hz, 0, 0, 1, 1, 1, 1, 1)).isLessThan(10);
    }
}

package org.pitchbench.engine.internal.method.ftt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.worst;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;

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

    @Property(tries = 20, seed = "1")
    void harmonicsThreeToSevenGiveTheFundamental(@ForAll @DoubleRange(min = 60, max = 1_090) double hz) {
        assertThat(worstCents("ftt", hz, 0, 0, 1, 1, 1, 1, 1)).isLessThan(10);
    }
}

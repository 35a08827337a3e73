package org.pitchbench.engine.shared.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.rich;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;

class RangeProbeTest {
    private static Optional<String> hint(float[] samples) {
        return new RangeProbe(Audio.of(samples, 16_000)).hint(Settings.DEFAULT.withRange(80, 1000));
    }

    @Property(seed = "1", tries = 60)
    void twoVoicesInTheRangeAreNotOneUnderIt(
            @ForAll @IntRange(min = 100, max = 400) int lowerHz, @ForAll @IntRange(min = 2, max = 12) int semitones) {
        float[] mix = rich(16_000, 0.5, t -> lowerHz);
        float[] upper = rich(16_000, 0.5, t -> lowerHz * Math.pow(2, semitones / 12.0));
        for (int i = 0; i < mix.length; i++) {
            mix[i] += upper[i];
        }
        assertThat(hint(mix)).isEmpty();
    }

    @Property(seed = "3", tries = 40)
    void aRangeThatIsOpenBelowHidesNoVoiceOverIt(
            @ForAll @IntRange(min = 200, max = 4200) int maxHz, @ForAll boolean pure) {
        float[] tone = pure ? harmonics(16_000, 0.5, t -> 1.12 * maxHz, 1) : rich(16_000, 0.5, t -> 1.12 * maxHz);
        RangeProbe probe = new RangeProbe(Audio.of(tone, 16_000));
        // From 28 Hz, the probe takes no shortcut.
        boolean noticed = (pure && maxHz < 3000)
                || probe.hint(Settings.DEFAULT.withRange(28, maxHz)).isPresent();
        assertThat(probe.hint(Settings.DEFAULT.withRange(27, maxHz)).isPresent())
                .isEqualTo(noticed);
    }

    @Property(seed = "2", tries = 20)
    void oneVoiceUnderTheRangeIsNoticed(@ForAll @IntRange(min = 28, max = 74) int hz) {
        assertThat(hint(rich(16_000, 0.5, t -> hz)).orElseThrow()).contains("down to " + hz + " Hz");
    }
}

package org.pitchbench.engine.internal.method.acfdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.joined;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.scaled;
import static org.pitchbench.engine.testing.Tones.worst;

import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;

class AcfDpTest {
    private static final int RATE_HZ = 16_000;

    private static Track track(String variant, Settings settings, float[]... parts) {
        return Estimator.of(variant).track(Audio.of(joined(parts), RATE_HZ), settings);
    }

    @Test
    void theOriginalGivesWholeLagsAtTheInputsRate() {
        Track track =
                track("acf-dp:preset=original", Settings.DEFAULT.withRange(80, 400), rich(RATE_HZ, 0.3, t -> 318));
        assertThat(track.f0Hz(15)).isEqualTo(RATE_HZ / 50.0);
    }

    @Test
    void aLowerWeightBridgesAShortLeap() {
        float[] leap = rich(RATE_HZ, 0.6, t -> Math.abs(t - 0.3) < 0.02 ? 400 : 200);
        assertThat(track("acf-dp:weight=10", Settings.DEFAULT, leap).f0Hz(30)).isCloseTo(400, within(2.0));
        assertThat(track("acf-dp:weight=0.01", Settings.DEFAULT, leap).f0Hz(30)).isCloseTo(200, within(2.0));
    }

    @Test
    void theRecordingsNormLetsALaterLoudNoteOutweighAQuietOne() {
        float[] quiet = scaled(rich(RATE_HZ, 0.3, t -> 300), 0.001);
        float[] loud = rich(RATE_HZ, 0.3, t -> 200);
        Track perFrame = track("acf-dp:voicing=off", Settings.DEFAULT, quiet, loud);
        Track whole = track("acf-dp:voicing=off,norm=recording", Settings.DEFAULT, quiet, loud);
        assertThat(perFrame.f0Hz(15)).isCloseTo(300, within(1.0));
        assertThat(whole.f0Hz(15)).isCloseTo(200, within(10.0));
    }

    @Test
    void aLowSineIsNotLostToTheShoulderOfLagZero() {
        Track track = track("acf-dp", Settings.DEFAULT, harmonics(RATE_HZ, 0.4, t -> 80, 1));
        assertThat(worst(errorsCents(track, 0.1, 0.3, t -> 80))).isLessThan(5);
    }
}

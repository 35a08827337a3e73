package org.pitchbench.engine.internal.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.internal.decode.Containers.RATE_HZ;
import static org.pitchbench.engine.internal.decode.Containers.floatWav;
import static org.pitchbench.engine.internal.decode.Containers.read;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.testing.Tones;

class ChannelsTest {
    private static final float[] VOICE = Tones.rich(RATE_HZ, 2.5, time -> 200);
    private static final float[] SILENCE = new float[VOICE.length];
    private static final float[] INVERTED = Tones.scaled(VOICE, -1);

    @Test
    void aVoiceKeepsItsLevelOnOneChannelOrInOppositePolarity() {
        for (float[][] channels : new float[][][] {
            {VOICE, VOICE}, {SILENCE, VOICE}, {VOICE, INVERTED}, {SILENCE, VOICE, SILENCE, INVERTED}
        }) {
            Audio audio = read(floatWav(channels));
            assertThat(audio.peak()).isEqualTo(Audio.of(VOICE, RATE_HZ).peak());
            assertThat(audio.samples()).containsExactly(VOICE);
        }
    }

    @Test
    void anOffsetThatBothChannelsShareDoesNotHideTheirOpposition() {
        float[] mix = read(floatWav(plus(VOICE, i -> 0.6f), plus(INVERTED, i -> 0.6f)))
                .samples();

        assertThat(mix).containsExactly(VOICE, within(1e-6f));
    }

    @Test
    void unrelatedChannelsAreAveraged() {
        float[] noise = Tones.whiteNoise(VOICE.length, 3);
        float[] mean = Tones.scaled(plus(VOICE, i -> noise[i]), 0.5);
        Audio audio = read(floatWav(VOICE, noise));

        assertThat(audio.samples()).containsExactly(mean);
        assertThat(audio.peak()).isEqualTo(Audio.of(mean, RATE_HZ).peak());
    }

    @Test
    void aChannelIsPickedByItsNumberFromOne() {
        byte[] file = floatWav(VOICE, INVERTED);

        assertThat(Audio.read(new ByteArrayInputStream(file), "take", 2).samples())
                .containsExactly(INVERTED);
        assertThatThrownBy(() -> Audio.read(new ByteArrayInputStream(file), "take", 3))
                .isInstanceOf(InputException.class)
                .hasMessage("take: has no channel 3. Choose from 1 to 2.");
        assertThatThrownBy(() -> Audio.open(Path.of("any.wav"), 0)).isInstanceOf(SettingsException.class);
    }

    private static float[] plus(float[] samples, IntFunction<Float> addend) {
        float[] sum = samples.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += addend.apply(i);
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(doubles = {-12, -2.5, 1, 2.5, 4, 7.5})
    void aVoiceThatReachesOneChannelLaterIsNotMixedWithItself(double delayMs) {
        float[] voice = Tones.rich(RATE_HZ, 1, time -> 190 + 20 * time);
        int delay = (int) Math.round(delayMs * RATE_HZ / 1000);
        float[] other = plus(new float[voice.length], i -> 0.9f * voice[Math.floorMod(i - delay, voice.length)]);

        assertThat(read(floatWav(voice, other)).samples()).isEqualTo(voice);
        assertThat(read(floatWav(other, voice)).samples()).isEqualTo(voice);
    }

    @Test
    void twoTalkersWhoLeakIntoEachOthersMicrophonesAreBothKept() {
        float[] first = Tones.rich(RATE_HZ, 1, time -> 110 + 30 * time);
        float[] second = Tones.rich(RATE_HZ, 1, time -> 250 - 40 * time);
        float[] left = plus(first, i -> 0.3f * second[Math.max(0, i - 50)]);
        float[] right = plus(second, i -> 0.3f * first[Math.max(0, i - 50)]);

        assertThat(read(floatWav(left, right)).samples()).isNotEqualTo(left).isNotEqualTo(right);
    }
}

package org.pitchbench.reference.internal.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.shared.RandomSource;

class ConditionTest {
    private static final int RATE = 16_000;

    private static float[] signal(int count, IntToDoubleFunction value) {
        float[] samples = new float[count];
        for (int i = 0; i < count; i++) {
            samples[i] = (float) value.applyAsDouble(i);
        }
        return samples;
    }

    private static float[] sine(double hz) {
        return signal(RATE, i -> 0.5 * Math.sin(2 * Math.PI * hz * i / RATE));
    }

    private static float[] apply(String condition, float[] samples, long seed) {
        return Condition.parse(condition).apply(Audio.of(samples, RATE), seed).samples();
    }

    private static double db(float[] samples, float[] against) {
        return 10 * Math.log10(Levels.power(samples) / Levels.power(against));
    }

    private static float[] band(float[] samples, double lowHz, double highHz) {
        return Filters.shape(samples, RATE, hz -> hz >= lowHz && hz < highHz ? 1 : 0);
    }

    @Test
    void everyNoiseComesAtItsSnrAndFollowsTheSeed(@TempDir Path folder) {
        Path file = folder.resolve("rain+wind.wav");
        WavWriter.writeFloat(file, Levels.scaled(Noises.white(9_000, new RandomSource(1)), 0.1), 44_100);
        float[] tone = sine(220);
        for (String condition : List.of("white:snr=+7", "pink:snr=7", "noise:file=" + file + ",snr=7")) {
            float[] noisy = apply(condition, tone, 1);
            assertThat(db(tone, signal(RATE, i -> noisy[i] - tone[i]))).isCloseTo(7, within(0.01));
            assertThat(noisy)
                    .isEqualTo(apply(condition, tone, 1))
                    .isNotEqualTo(apply(condition, tone, 2))
                    .isNotEqualTo(apply(condition + ",seed=1", tone, 1));
        }
    }

    @Test
    void pinkNoiseHasEqualPowerInEachOctave() {
        float[] pink = Noises.coloured(10 * RATE, RATE, -1, new RandomSource(3));
        assertThat(db(band(pink, 200, 400), band(pink, 3_200, 6_400))).isCloseTo(0, within(0.5));
    }

    @Property(tries = 30, seed = "1")
    void convolutionEqualsTheSum(
            @ForAll @IntRange(max = 300) int length, @ForAll @IntRange(min = 1, max = 70) int taps) {
        float[] samples = Noises.white(length, new RandomSource(length));
        float[] response = Noises.white(taps, new RandomSource(taps));
        int origin = length % taps;
        float[] expected = signal(length, i -> {
            double sum = 0;
            for (int tap = Math.max(0, i + origin - length + 1); tap < Math.min(taps, i + origin + 1); tap++) {
                sum += response[tap] * samples[i + origin - tap];
            }
            return sum;
        });
        assertThat(new Response(response, origin).apply(samples)).containsExactly(expected, within(1e-4f));
    }

    @Test
    void aMeasuredRoomIsAlignedOnItsDirectSoundThoughAnEchoIsLouder(@TempDir Path folder) {
        Path file = folder.resolve("hall.wav");
        WavWriter.writeFloat(file, signal(9_600, i -> i == 900 ? -0.6 : i == 3_300 ? 0.8 : 0), 48_000);
        float[] heard = apply("room:file=" + file, signal(4_000, i -> i == 1_000 ? 1 : 0), 0);
        assertThat(heard[1_000]).isCloseTo(-0.6f, within(0.03f));
        assertThat(heard[1_800]).isCloseTo(0.8f, within(0.03f));
    }

    @Test
    void theRoomModelHasItsDecayAndItsDirectRatio() {
        float[] heard = apply("room:rt60=1000,drr=-3", signal(2 * RATE, i -> i == RATE / 4 ? 1 : 0), 5);
        float[] direct = signal(2 * RATE, i -> i == RATE / 4 ? heard[i] : 0);
        float[] tail = band(signal(2 * RATE, i -> heard[i] - direct[i]), 0, 1_500);
        assertThat(db(band(direct, 0, 1_500), tail)).isCloseTo(-3, within(1.0));
        assertThat(db(Arrays.copyOfRange(tail, 5_600, 8_800), Arrays.copyOfRange(tail, 13_600, 16_800)))
                .isCloseTo(30, within(1.5));
    }

    @Test
    void theTelephoneKeepsItsBandInPlace() {
        float[] tone = sine(1_000);
        assertThat(Arrays.copyOfRange(apply("telephone", tone, 0), 2_000, 3_000))
                .containsExactly(Arrays.copyOfRange(tone, 2_000, 3_000), within(1e-3f));
        assertThat(db(apply("telephone", sine(300), 0), tone)).isCloseTo(-3, within(0.2));
        assertThat(db(apply("telephone", sine(120), 0), tone)).isLessThan(-30);
        assertThat(db(apply("telephone", sine(5_000), 0), tone)).isLessThan(-30);
    }

    @Test
    void stepsApplyInOrder() {
        assertThat(Condition.parse("clip:level=-20.0 + gain:db=20").name()).isEqualTo("clip:level=-20+gain:db=20");
        assertThat(apply("clip:level=-20+gain:db=20", new float[] {1, 0.05f, -0.5f}, 0))
                .containsExactly(new float[] {1, 0.5f, -1}, within(1e-6f));
    }

    @Test
    void silenceAndAnEmptySignalPassThroughEveryStep() {
        for (int length : new int[] {0, 1, 500}) {
            assertThat(apply("white+pink+room+telephone+clip+gain+clean", new float[length], 0))
                    .containsExactly(new float[length], within(0f));
        }
    }

    @Test
    void faultsShowWhenParsing(@TempDir Path folder) {
        for (String wrong : List.of("", "blue", "noise", "white:snr=x", "room:file=a.wav,rt60=300", "white+blue")) {
            assertThatThrownBy(() -> Condition.parse(wrong)).isInstanceOf(SettingsException.class);
        }
        Path silent = folder.resolve("silent.wav");
        assertThatThrownBy(() -> Condition.parse("noise:file=" + silent)).isInstanceOf(InputException.class);
        WavWriter.writeFloat(silent, new float[100], RATE);
        assertThatThrownBy(() -> Condition.parse("room:file=" + silent)).hasMessageContaining("no sound");
    }
}

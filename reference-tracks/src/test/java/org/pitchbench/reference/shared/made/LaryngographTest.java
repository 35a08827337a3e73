package org.pitchbench.reference.shared.made;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.shared.corpus.EggChannel;
import org.pitchbench.reference.shared.track.MarkFiles;

class LaryngographTest {
    private static final int RATE = 16_000;
    private static final int LENGTH = 2 * RATE;
    private static final double DELAY_SECONDS = 0.002;

    /** A glide from 110 Hz that rises by 80 Hz a second, from 0.5 s to about 1.4 s. */
    private static final double[] CLOSURES = IntStream.range(0, 130)
            .mapToDouble(cycle -> 0.5 + (Math.sqrt(110 * 110 + 160.0 * cycle) - 110) / 80)
            .toArray();

    private static float[] voice() {
        float[] sound = Tones.scaled(Tones.whiteNoise(LENGTH, 1), 0.002);
        for (double closure : CLOSURES) {
            double heard = closure + DELAY_SECONDS;
            for (int i = (int) Math.ceil(heard * RATE); i < (heard + 0.02) * RATE; i++) {
                double age = i / (double) RATE - heard;
                sound[i] -= (float) (Math.exp(-500 * age)
                        * (0.3 * Math.sin(2 * Math.PI * 700 * age) + 0.1 * Math.sin(2 * Math.PI * 2_100 * age)));
            }
        }
        return sound;
    }

    /** Contact rises at once and falls slowly, over a large drift. The hum has a spike in each cycle. */
    private static float[] egg(double polarity, double humLevel, double mainsHz) {
        float[] egg = Tones.scaled(Tones.whiteNoise(LENGTH, 2), 0.002);
        for (int i = 0; i < LENGTH; i++) {
            double seconds = i / (double) RATE;
            double contact = 0;
            for (double closure : CLOSURES) {
                double age = seconds - closure;
                contact += age > -0.002 && age < 0.03 ? Math.exp(-300 * age) / (1 + Math.exp(-age / 0.00007)) : 0;
            }
            double mains = 2 * Math.PI * mainsHz * seconds;
            double hum = 3 * Math.sin(mains) + Math.exp(100 * (Math.cos(mains) - 1));
            egg[i] += (float) (0.1 * polarity * contact + 0.5 * Math.sin(9 * seconds) + humLevel * hum);
        }
        return egg;
    }

    @Test
    void aLaryngographOnEitherChannelIsLeftOutOfTheMix(@TempDir Path folder) throws IOException {
        float[][] signals = {voice(), egg(1, 0, 50)};
        for (int microphone = 1; microphone <= 2; microphone++) {
            ByteBuffer au = ByteBuffer.allocate(24 + 8 * LENGTH);
            IntStream.of(0x2e736e64, 24, 8 * LENGTH, 6, RATE, 2).forEach(au::putInt);
            for (int i = 0; i < LENGTH; i++) {
                au.putFloat(signals[microphone - 1][i]).putFloat(signals[2 - microphone][i]);
            }
            Path file = Files.write(folder.resolve(microphone + ".au"), au.array());

            assertThat(EggChannel.open(file, null).samples()).isEqualTo(signals[0]);
            assertThat(EggChannel.open(file, 3 - microphone).samples()).isEqualTo(signals[1]);
        }
    }

    private static Laryngograph label(float[] voice, float[] egg) {
        return Laryngograph.of(
                "a.wav", Audio.of(voice, RATE), Audio.of(egg, RATE), Settings.DEFAULT, OptionalDouble.empty());
    }

    @Test
    void findsEveryClosureAndTheDelayThroughHumAndDriftInEitherPolarity() {
        for (float[] egg : List.of(egg(1, 0, 50), egg(-1, 0.1, 50.07), egg(1, 0.1, 59.9))) {
            Laryngograph found = label(voice(), egg);
            assertThat(found.delaySeconds()).isCloseTo(DELAY_SECONDS, within(0.0002));
            assertThat(found.labelled().closureSeconds().orElseThrow())
                    .containsExactly(
                            Arrays.stream(CLOSURES)
                                    .map(at -> at + DELAY_SECONDS)
                                    .toArray(),
                            within(0.0003));
            Track reference = found.labelled().reference().orElseThrow();
            assertThat(Tones.worst(Tones.errorsCents(reference, 0.52, 1.37, at -> 110 + 80 * (at - 0.502))))
                    .isLessThan(10);
            assertThat(reference.isVoiced(45) || reference.isVoiced(150)).isFalse();
        }
    }

    @Test
    void refusesNoiseSilenceASecondMicrophoneAndAChannelThatDropsOut() {
        float[] dropsOut = egg(1, 0, 50);
        Arrays.fill(dropsOut, RATE, LENGTH, dropsOut[RATE]);
        for (float[] egg : List.of(Tones.whiteNoise(LENGTH, 3), new float[LENGTH], voice(), dropsOut, new float[9])) {
            assertThatThrownBy(() -> label(voice(), egg))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("a.wav", "unusable");
        }
    }

    @Test
    void identifiesTheClosuresOfAplawdAndKnowsItsChannel() {
        int given = 0;
        int identified = 0;
        for (String name : List.of("as02e0", "as05c1", "aw15d4", "aw47e2")) {
            Path file = Needs.data("laryngograph/aplawd_" + name + ".flac");
            double[] found = Laryngograph.of(
                            file, Audio.open(file, 1), Audio.open(file, 2), Settings.DEFAULT, OptionalDouble.of(0))
                    .labelled()
                    .closureSeconds()
                    .orElseThrow();
            for (double closure : MarkFiles.read(Needs.data("laryngograph/aplawd_" + name + ".gci.csv"))) {
                given++;
                identified += Arrays.stream(found)
                                        .filter(at -> Math.abs(at - closure) < 0.001)
                                        .count()
                                == 1
                        ? 1
                        : 0;
            }
            assertThat(EggChannel.open(file, null).samples())
                    .isEqualTo(Audio.open(file, 1).samples());
        }
        assertThat(identified / (double) given).isGreaterThan(0.97);
    }
}

package org.pitchbench.reference.internal.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.Condition;

class SceneTest {
    private static final int RATE = Phrases.RATE_HZ;

    /** A phrase, then as long an unvoiced hiss, which must not count towards the voice's power. */
    private static final float[] VOICE = Tones.joined(Phrases.samples(1), Tones.scaled(Tones.whiteNoise(RATE, 9), 0.3));

    private static final Track TRUTH = Phrases.track(1, 0);

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeBackgrounds() {
        for (int i = 0; i < 3; i++) {
            double hz = 300 + 100 * i;
            WavWriter.writeFloat(folder.resolve("music/" + i + ".wav"), Tones.rich(RATE, 3, seconds -> hz), RATE);
            WavWriter.writeFloat(folder.resolve("ambience/" + i + ".wav"), Tones.whiteNoise(5_000, i), RATE);
            float[] room = new float[100];
            room[3] = 1;
            room[20 + 30 * i] = 0.7f;
            WavWriter.writeFloat(folder.resolve("rooms/" + i + ".wav"), room, RATE);
        }
    }

    private static float[] apply(String condition, long seed) {
        return Condition.parse(condition)
                .apply(Audio.of(VOICE, RATE), TRUTH, seed)
                .samples();
    }

    private static float[] minus(float[] from, float[] what) {
        float[] rest = new float[from.length];
        IntStream.range(0, rest.length).forEach(i -> rest[i] = from[i] - what[i]);
        return rest;
    }

    private static double db(float[] samples, float[] against) {
        return 10 * Math.log10(Levels.power(samples) / Levels.power(against));
    }

    private static double sirDb(float[] voice, float[] mixed) {
        return db(Arrays.copyOfRange(voice, (int) (0.145 * RATE), (int) (0.855 * RATE)), minus(mixed, voice));
    }

    @Test
    void aSceneHasItsSirDryAndInTheRoomThatTheRoomConditionDraws() {
        for (int seed = 0; seed < 8; seed++) {
            String scene = "scene:dir=" + folder + ",sir=3";
            assertThat(sirDb(VOICE, apply(scene, seed))).isCloseTo(3, within(0.1));
            assertThat(sirDb(apply("room:dir=" + folder.resolve("rooms"), seed), apply(scene + ",room=on", seed)))
                    .isCloseTo(3, within(0.1));
        }
    }

    @Test
    void pausesInTheBackgroundDoNotMakeItLouder(@TempDir Path own) {
        float[] burst = Tones.joined(Tones.whiteNoise(RATE / 2, 1), new float[3 * RATE / 2]);
        WavWriter.writeFloat(own.resolve("talkers/a.wav"), burst, RATE);
        // Alone, the burst fills a quarter of the time, so over the whole recording it is 6 dB weaker.
        double[] alone = IntStream.range(0, 12)
                .mapToObj(seed -> apply("scene:dir=" + own + ",sir=0", seed))
                .filter(mixed -> mixed[RATE] == VOICE[RATE])
                .mapToDouble(mixed -> sirDb(VOICE, mixed))
                .toArray();
        assertThat(Arrays.stream(alone))
                .isNotEmpty()
                .allSatisfy(db -> assertThat(db).isCloseTo(6, within(0.2)));
    }

    @Test
    void theUsualSirComesFromThreeBandsAlike() {
        Condition scene = Condition.parse("scene:dir=" + folder);
        int[] bands = new int[3];
        for (int seed = 0; seed < 90; seed++) {
            double db =
                    sirDb(VOICE, scene.apply(Audio.of(VOICE, RATE), TRUTH, seed).samples());
            assertThat(db).isBetween(-6.1, 20.1);
            bands[db < 2 ? 0 : db < 8 ? 1 : 2]++;
        }
        assertThat(Arrays.stream(bands)).allSatisfy(count -> assertThat(count).isBetween(20, 40));
    }

    @Test
    void aGeneratedSceneKeepsItsDrawAtEverySirAndSharesTheModelRoom() {
        for (int seed = 0; seed < 3; seed++) {
            assertThat(minus(apply("scene:sir=0", seed), VOICE))
                    .containsExactly(Tones.scaled(minus(apply("scene:sir=20", seed), VOICE), 10), within(1e-5f));
        }
        assertThat(apply("scene:sir=120,room=on", 1)).containsExactly(apply("room", 1), within(1e-5f));
        assertThat(apply("hum:snr=120+room", 1)).containsExactly(apply("room", 1), within(1e-5f));
    }

    @Test
    void aRangeIsDrawnForEachRecordingOverTheSameNoise() {
        assertThat(Condition.parse("white:snr = -6.0..+20+gain:db=3..3").name())
                .isEqualTo("white:snr=-6..20+gain:db=3");
        DoubleSummaryStatistics drawn = IntStream.range(0, 30)
                .mapToDouble(seed -> db(VOICE, minus(apply("white:snr=-6..20", seed), VOICE)))
                .summaryStatistics();
        assertThat(drawn.getMin()).isBetween(-6.0, -2.0);
        assertThat(drawn.getMax()).isBetween(16.0, 20.0);
        assertThat(apply("white:snr=5..5.00001", 1)).containsExactly(apply("white:snr=5", 1), within(1e-5f));
        assertThat(Condition.parse("noise:dir=" + folder + "/rooms/../music").files())
                .hasSize(3);
    }

    @Test
    void humRepeatsAtTheMainsFrequency() {
        float[] hum = minus(apply("hum:hz=50,snr=12", 1), VOICE);
        assertThat(db(VOICE, hum)).isCloseTo(12, within(0.01));
        assertThat(Arrays.copyOfRange(hum, 160, 2_160)).containsExactly(Arrays.copyOf(hum, 2_000), within(1e-5f));
        assertThat(db(Filters.shape(hum, RATE, hz -> hz > 120 ? 1 : 0), hum)).isBetween(-15.0, -3.0);
    }

    /** The hashes are of what the first release gave, which stored baselines depend on. */
    @Test
    void releasedConditionsKeepTheirSamplesWhetherKeptOrStreamed() {
        assertThat(releasedHash(40_000, "room:rt60=300+pink+white")).isEqualTo(-1480286197);
        assertThat(releasedHash(40_000, "telephone+clip+gain")).isEqualTo(283967137);
        assertThat(Streams.MOST_SAMPLES_KEPT).isLessThan(1_300_000);
        assertThat(releasedHash(1_300_000, "pink:snr=0,seed=3")).isEqualTo(396818277);
    }

    private static int releasedHash(int length, String condition) {
        float[] samples = new float[length];
        for (int i = 0; i < length; i++) {
            samples[i] = (float) (0.1 + 0.3 * Math.sin(i * 0.05) * Math.sin(i * 0.0003));
        }
        return Arrays.hashCode(
                Condition.parse(condition).apply(Audio.of(samples, 16_000), 7).samples());
    }

    @Test
    void silenceAndAnEmptySignalPassThrough() {
        Condition all = Condition.parse("hum+scene:dir=" + folder + ",room=on+noise:dir=" + folder + "+scene");
        for (int length : new int[] {0, 1, 500}) {
            assertThat(all.apply(Audio.of(new float[length], RATE), 0).samples())
                    .containsExactly(new float[length], within(0f));
        }
    }

    @Test
    void faultsShowWhenParsing(@TempDir Path empty) {
        for (String wrong : List.of(
                "white:snr=9..1",
                "white:snr=0..999",
                "white:snr=1..",
                "white:seed=1..2",
                "scene:dir=",
                "noise:file=a.wav,dir=b",
                "room:dir=a,rt60=300")) {
            assertThatThrownBy(() -> Condition.parse(wrong), wrong).isInstanceOf(SettingsException.class);
        }
        for (String wrong : List.of("scene:dir=" + empty, "noise:dir=" + empty, "room:dir=" + empty.resolve("none"))) {
            assertThatThrownBy(() -> Condition.parse(wrong))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(empty.toString());
        }
    }
}

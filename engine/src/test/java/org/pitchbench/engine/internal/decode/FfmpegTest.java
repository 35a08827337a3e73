package org.pitchbench.engine.internal.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchbench.engine.internal.decode.Containers.RATE_HZ;
import static org.pitchbench.engine.internal.decode.Containers.SAMPLES;
import static org.pitchbench.engine.internal.decode.Containers.read;
import static org.pitchbench.engine.internal.decode.Containers.wav;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;

class FfmpegTest {
    @TempDir
    Path folder;

    private Path encoded(float[] samples, String name, String... options) throws IOException, InterruptedException {
        Path wav = folder.resolve("source.wav");
        WavWriter.write16(wav, samples, 16_000);
        Path file = folder.resolve(name);
        List<String> command = new ArrayList<>(
                List.of(Needs.program("ffmpeg").toString(), "-nostdin", "-v", "error", "-i", wav.toString()));
        command.addAll(List.of(options));
        command.add("file:" + file);
        Process ffmpeg = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(ffmpeg.waitFor()).isZero();
        return file;
    }

    @Test
    void lossyAudioIsInTimeWithItsOriginalFromAFileOrAStream() throws Exception {
        float[] glide = Tones.rich(16_000, 0.5, time -> 150 + 200 * time);
        Path mp3 = encoded(glide, "-y concat:a|b; $(x) 100%d.mp3");
        byte[] m4a = Files.readAllBytes(encoded(glide, "take.m4a"));

        for (Audio audio : List.of(Audio.open(mp3), read(m4a))) {
            assertInTime(audio, glide);
            assertThat(audio.warnings()).isEmpty();
        }
    }

    private static void assertInTime(Audio audio, float[] original) {
        float[] samples = audio.samples();
        double error = IntStream.range(0, original.length)
                .mapToDouble(i -> Math.pow(samples[i] - original[i], 2))
                .sum();
        double power = IntStream.range(0, original.length)
                .mapToDouble(i -> Math.pow(original[i], 2))
                .sum();
        // A shift of one sample alone would leave 0.04.
        assertThat(error / power).isLessThan(0.015);
    }

    @ParameterizedTest
    @CsvSource({
        "a.mkv, -c:a aac",
        "a.m4a, -movflags frag_keyframe+empty_moov",
        "a.ts, -c:a aac",
        "a.wav, -c:a libmp3lame",
        "a.avi, -c:a libmp3lame"
    })
    void aDelayThatTheContainerLeavesOutIsKnownFromTheEncoder(String name, String options) throws Exception {
        float[] glide = Tones.rich(16_000, 0.5, time -> 150 + 200 * time);
        Audio audio = Audio.open(encoded(glide, name, options.split(" ", -1)));

        assertInTime(audio, glide);
        assertThat(audio.warnings()).isEmpty();
    }

    @Test
    void aDelayThatNothingTellsDrawsAWarning() throws Exception {
        Audio unsigned = Audio.open(encoded(new float[4000], "take.mkv", "-c:a", "aac", "-flags", "+bitexact"));

        assertThat(unsigned.sampleCount()).isGreaterThan(4000 + 1000);
        assertThat(unsigned.warnings()).singleElement().asString().contains("encoder's delay");
    }

    @Test
    void aPlaylistCannotMakeItReadAnotherFile() throws IOException {
        Needs.program("ffmpeg");
        WavWriter.write16(folder.resolve("private.wav"), SAMPLES, RATE_HZ);
        Path playlist = Files.writeString(folder.resolve("song.mp4"), "ffconcat version 1.0\nfile private.wav\n");

        assertThatThrownBy(() -> Audio.open(playlist))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not one of self-contained audio");
    }

    @Test
    void withoutItTheMessageSaysHowToGetIt() {
        Ffmpeg absent = new Ffmpeg(folder.resolve("ffmpeg").toString());

        assertThatThrownBy(() -> absent.decode("take.mp3", new Bytes.InMemory(new byte[99])))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("take.mp3", "apt install ffmpeg");
    }
}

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
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;

class FfmpegTest {
    @TempDir
    Path folder;

    private Path encoded(float[] samples, String name) throws IOException, InterruptedException {
        Path wav = folder.resolve("source.wav");
        WavWriter.write16(wav, samples, 16_000);
        Path file = folder.resolve(name);
        Process ffmpeg = new ProcessBuilder(
                        Needs.program("ffmpeg").toString(),
                        "-nostdin",
                        "-v",
                        "error",
                        "-i",
                        wav.toString(),
                        "file:" + file)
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
            float[] samples = audio.samples();
            double error = IntStream.range(0, glide.length)
                    .mapToDouble(i -> Math.pow(samples[i] - glide[i], 2))
                    .sum();
            double power = IntStream.range(0, glide.length)
                    .mapToDouble(i -> Math.pow(glide[i], 2))
                    .sum();
            // A shift of one sample alone would leave 0.04.
            assertThat(error / power).isLessThan(0.015);
            assertThat(audio.warnings()).isEmpty();
        }
    }

    @Test
    void aFormatThatHidesItsDelayDrawsAWarning() throws Exception {
        Audio audio = Audio.open(encoded(new float[4000], "take.aac"));

        assertThat(audio.sampleCount()).isGreaterThan(4000 + 1000);
        assertThat(audio.warnings()).singleElement().asString().contains("encoder's delay");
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

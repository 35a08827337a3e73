package org.pitchbench.engine.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchbench.engine.internal.decode.Containers.RATE_HZ;
import static org.pitchbench.engine.internal.decode.Containers.SAMPLES;
import static org.pitchbench.engine.internal.decode.Containers.chunk;
import static org.pitchbench.engine.internal.decode.Containers.floatWav;
import static org.pitchbench.engine.internal.decode.Containers.format;
import static org.pitchbench.engine.internal.decode.Containers.le;
import static org.pitchbench.engine.internal.decode.Containers.pcm;
import static org.pitchbench.engine.internal.decode.Containers.read;
import static org.pitchbench.engine.internal.decode.Containers.wav;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.GeneratedAudio;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.spi.Recording;
import org.pitchbench.engine.testing.Tones;

class PcmTest {
    private static final byte[] DATA = pcm(2, ByteOrder.LITTLE_ENDIAN, SAMPLES);

    @TempDir
    Path folder;

    @Test
    void everyContainerGivesTheSameSamplesWhateverItsName() throws IOException {
        for (Map.Entry<String, byte[]> file : Containers.all().entrySet()) {
            Audio audio = Audio.open(Files.write(folder.resolve("take.mp3"), file.getValue()));
            assertThat(audio.samples()).as(file.getKey()).containsExactly(SAMPLES);
            assertThat(audio.sampleRateHz()).as(file.getKey()).isEqualTo(RATE_HZ);
            assertThat(audio.warnings()).as(file.getKey()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"6,ALAW", "7,ULAW"})
    void bothLawsExpandEveryCodeAsJavaSoundDoes(int tag, String law) throws IOException {
        byte[] codes = new byte[256];
        IntStream.range(0, 256).forEach(code -> codes[code] = (byte) code);
        AudioFormat stored = new AudioFormat(new AudioFormat.Encoding(law), RATE_HZ, 8, 1, 1, RATE_HZ, false);
        byte[] linear = AudioSystem.getAudioInputStream(
                        new AudioFormat(RATE_HZ, 16, 1, true, false),
                        new AudioInputStream(new ByteArrayInputStream(codes), stored, 256))
                .readAllBytes();

        assertThat(read(wav(format(tag, 1, 8), chunk("data", codes))).samples())
                .containsExactly(
                        read(wav(format(1, 1, 16), chunk("data", linear))).samples());
    }

    @Test
    void aLongStreamWaitsOnDiskAndReadsBackTwice() {
        float[] samples = Tones.whiteNoise(Bytes.MOST_IN_MEMORY / 4 + 12_345, 1);
        Audio audio = read(floatWav(samples));

        assertThat(audio.peak()).isEqualTo(Audio.of(samples, RATE_HZ).peak());
        assertThat(Arrays.equals(audio.samples(), samples)).isTrue();
    }

    @Test
    void whatTheWriterWritesReadsBack() {
        float[] noise = Tones.whiteNoise(40_000, 2);
        WavWriter.writeFloat(folder.resolve("float.wav"), noise, 44_100);
        WavWriter.write16(folder.resolve("short.wav"), new float[] {0.5f, 2, -2}, 22_050);

        assertThat(Arrays.equals(Audio.open(folder.resolve("float.wav")).samples(), noise))
                .isTrue();
        assertThat(Audio.open(folder.resolve("short.wav")).samples()).containsExactly(0.5f, 32_767 / 32_768f, -1);
    }

    @Test
    void aHeaderThatClaimsGigabytesGivesWhatIsThereWithAWarning() {
        Audio audio = read(wav(format(1, 1, 16), le("data", 0xF000_0000, DATA, "x")));

        assertThat(audio.samples()).containsExactly(SAMPLES);
        assertThat(audio.warnings()).singleElement().asString().startsWith("take: is truncated, with 8 of");
    }

    @Test
    void audioPastAStaleLengthIsNotDroppedInSilence() {
        Audio audio = read(wav(format(1, 1, 16), le("data", 16, DATA, new byte[20_000])));

        assertThat(audio.warnings()).singleElement().asString().contains("20000 unexplained bytes");
    }

    @Test
    void anEmptyDataChunkBeforeMetadataIsNoAudio() {
        assertThat(read(wav(format(1, 1, 16), chunk("data", new byte[0]), chunk("LIST", DATA)))
                        .samples())
                .isEmpty();
    }

    @Test
    void whatCannotBeReadIsRefusedByName() {
        byte[] good = wav(format(1, 1, 16), chunk("data", DATA));
        float[] spoilt = new float[40_000];
        spoilt[20_000] = Float.NaN;
        Map.of(
                        "is empty", new byte[0],
                        "web page", "\n<!DOCTYPE html><title>404</title>".getBytes(UTF_8),
                        "Git LFS pointer", "version https://git-lfs.github.com/spec/v1\n".getBytes(UTF_8),
                        "header is cut off", Arrays.copyOf(good, 30),
                        "sample at 2.500 s is NaN", floatWav(new float[40_000], spoilt),
                        "claims 65 channels", wav(format(1, 65, 16), chunk("data", DATA)),
                        "sample rate of 4294967295 Hz",
                                le(Arrays.copyOf(good, 24), -1, Arrays.copyOfRange(good, 28, 60)),
                        "claims 40-bit samples", wav(format(1, 1, 40), chunk("data", DATA)),
                        "over 10000 chunks", wav(new byte[100_000]))
                .forEach((cause, file) -> assertThatThrownBy(() -> read(file).samples())
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith("take: ")
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> Audio.open(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Audio.open(folder.resolve("x.wav"))).hasMessageContaining("no such file");
    }

    @Test
    void rawSamplesSurviveReadsThatSplitThem() throws IOException {
        InputStream trickle = new ByteArrayInputStream(le(DATA, "x")) {
            @Override
            public synchronized int read(byte[] into, int offset, int count) {
                return super.read(into, offset, 3);
            }
        };
        FloatBuffer samples = FloatBuffer.allocate(SAMPLES.length);

        assertThat(RawPcm.stream(trickle, ByteOrder.LITTLE_ENDIAN, samples::put))
                .isFalse();
        assertThat(samples.array()).containsExactly(SAMPLES);
    }

    @Test
    void samplesOf24BitsInTheLowBytesOfFourMayOrMayNotExtendTheirSign() {
        byte[] file = wav(Containers.padded24(), chunk("data", le(0x40_0000, 0xC0_0000, 0xFFC0_0000, 1)));

        assertThat(read(file).samples()).containsExactly(0.5f, -0.5f, -0.5f, 0x1p-23f);
    }

    @Test
    void generatedAudioIsWrittenInBlocksAndHeldToItsLength() {
        float[] noise = Tones.whiteNoise(40_000, 3);
        Consumer<Recording.Blocks> halves = blocks -> {
            blocks.push(noise, 0, 7);
            blocks.push(noise, 7, noise.length - 7);
        };
        Audio audio = GeneratedAudio.of(RATE_HZ, noise.length, halves);

        WavWriter.writeFloat(folder.resolve("a.wav"), audio);

        assertThat(Arrays.equals(Audio.open(folder.resolve("a.wav")).samples(), noise))
                .isTrue();
        assertThat(audio.peak()).isEqualTo(Audio.of(noise, RATE_HZ).peak());
        assertThatThrownBy(() -> GeneratedAudio.of(RATE_HZ, 50_000, halves).samples())
                .hasMessageContaining("not 50000");
    }
}

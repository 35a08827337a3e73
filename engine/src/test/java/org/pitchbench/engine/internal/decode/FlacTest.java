package org.pitchbench.engine.internal.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.internal.decode.Containers.le;
import static org.pitchbench.engine.internal.decode.Containers.read;
import static org.pitchbench.engine.internal.decode.Containers.resource;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.testing.Needs;

/** The stored files are {@link #signal} in frames of 192, encoded by the reference encoder. */
class FlacTest {
    private static final int LENGTH_OFFSET = 22;
    private static final int MD5_OFFSET = 26;

    /** Silence, tones and noise, so that constant, predicted and verbatim frames all occur. */
    private static float[] signal(double gain) {
        float[] samples = new float[1000];
        for (int i = 192; i < samples.length; i++) {
            double noise = ((long) i * i * 7919 % 2001 - 1000) / 1001.0;
            double tones = 0.5 * Math.sin(i * 0.11) + 0.3 * Math.sin(i * 0.37);
            samples[i] = (float) (gain * (i >= 384 && i < 576 ? noise : tones));
        }
        return samples;
    }

    @ParameterizedTest
    @CsvSource({"16, 0.9", "24, 0.9", "32, -0.9"})
    void decodesBothChannelsToWithinHalfAStep(int bits, double rightGain) throws IOException {
        byte[] file = resource("stereo-" + bits + ".flac");
        float step = Math.scalb(1f, -bits) + 1.2e-7f;

        assertThat(Audio.read(new ByteArrayInputStream(file), "take", 1).samples())
                .containsExactly(signal(1), within(step));
        assertThat(Audio.read(new ByteArrayInputStream(file), "take", 2).samples())
                .containsExactly(signal(rightGain), within(step));
    }

    @Test
    void tagsAtEitherEndAndAnUnknownLengthChangeNothing() throws IOException {
        byte[] file = resource("stereo-16.flac");
        float[] expected = read(file).samples();
        Arrays.fill(file, LENGTH_OFFSET, MD5_OFFSET + 16, (byte) 0);

        Audio tagged = read(le("ID3\4\0\0\0\0\1\2", new byte[130], file, "TAG", new byte[125]));

        assertThat(tagged.sampleCount()).isEqualTo(1000);
        assertThat(tagged.samples()).containsExactly(expected);
    }

    @Test
    void aWrongMd5IsRefused() throws IOException {
        byte[] file = resource("stereo-16.flac");
        file[MD5_OFFSET] ^= 1;

        assertThatThrownBy(() -> read(file).samples())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("MD5");
    }

    @Test
    void everyFlippedOrMissingByteOfAudioIsRefusedEvenWithNoMd5() throws IOException {
        byte[] file = resource("stereo-16.flac");
        Arrays.fill(file, MD5_OFFSET, MD5_OFFSET + 16, (byte) 0);
        long firstFrame = FlacInfo.read("take", new Bytes.InMemory(file), 0).offset();
        for (int at = (int) firstFrame; at < file.length; at += 3) {
            byte[] flipped = file.clone();
            flipped[at] ^= (byte) (1 << (at % 8));
            byte[] cut = Arrays.copyOf(file, at);

            assertThatThrownBy(() -> read(flipped).peak()).isInstanceOf(InputException.class);
            assertThatThrownBy(() -> read(cut).peak())
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("ends early");
        }
    }

    @Test
    void aLengthOfGigabytesIsNotAllocated() throws IOException {
        byte[] file = resource("stereo-16.flac");
        file[LENGTH_OFFSET] = 0x7F;

        assertThatThrownBy(() ->
                        Audio.read(new ByteArrayInputStream(file), "take", 1).samples())
                .hasMessageContaining("ends early");
    }

    @Test
    void everyConformanceFileDecodesToTheMd5InItsHeader() throws IOException {
        try (Stream<Path> listed = Files.list(Needs.data("formats/flac"))) {
            assertThat(listed.toList()).isNotEmpty().allSatisfy(file -> {
                Bytes bytes = new Bytes.InFile(file, Files.size(file));
                assertThat(FlacInfo.read("take", bytes, 0).md5()).hasSize(32);
                assertThat(Audio.open(file, 1).peak()).isPositive();
            });
        }
    }
}

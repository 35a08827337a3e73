package org.pitchbench.engine.internal.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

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
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;

/** Files written by ffmpeg, SoX and others, all of one glide. */
class SampleFilesTest {
    /** The glide rises 6 cents in 10 ms, so this is a shift of 1 ms. */
    private static final double MOST_BIAS_CENTS = 0.6;

    @Test
    void everyFormGivesTheTrackOfTheCleanOne() throws IOException {
        Path folder = Needs.data("formats/audio");
        Needs.program("ffmpeg");
        Track clean = Estimator.standard().track(Audio.open(folder.resolve("clean.wav")));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(AudioFiles::isAudio).toList()) {
                Track track = Estimator.standard().track(Audio.open(file));
                double[] cents = Tones.errorsCents(track, 0.15, 0.85, time -> clean.f0Hz((int) Math.round(100 * time)));
                double[] sizes = Arrays.stream(cents).map(Math::abs).sorted().toArray();

                assertThat(sizes[sizes.length / 2]).as(file.toString()).isLessThan(3);
                assertThat(Tones.mean(cents)).as(file.toString()).isCloseTo(0, within(MOST_BIAS_CENTS));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "empty.wav, is empty",
        "flipped-byte.flac, checksum",
        "header-only.wav, header is cut off",
        "lfs-pointer.wav, Git LFS pointer",
        "nan-sample.wav, at 0.500 s is NaN",
        "truncated.flac, ends early",
        "web-page.wav, web page"
    })
    void aDamagedFileIsRefusedByName(String name, String cause) {
        Path file = Needs.data("formats/damaged/" + name);

        assertThatThrownBy(() -> Audio.open(file).samples())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, cause);
    }
}

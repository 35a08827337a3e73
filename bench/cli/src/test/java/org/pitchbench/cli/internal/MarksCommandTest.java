package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.reference.shared.track.MarkFiles;

class MarksCommandTest {
    private static final int RATE_HZ = 16_000;
    private static final double[] CLOSURES =
            IntStream.range(0, 40).mapToDouble(cycle -> 0.1 + 0.008 * cycle).toArray();

    private Answer last;

    @TempDir
    Path folder;

    /** Each closure strikes one formant. */
    @BeforeEach
    void writeVoice() {
        float[] samples = new float[RATE_HZ / 2];
        for (double seconds : CLOSURES) {
            for (int i = 0; i < 400; i++) {
                samples[(int) Math.round(seconds * RATE_HZ) + i] -=
                        (float) (0.5 * Math.exp(-i / 40.0) * Math.cos(i / 4.0));
            }
        }
        WavWriter.writeFloat(folder.resolve("voice.wav"), samples, RATE_HZ);
    }

    private int marks(String... options) {
        last = Answer.call("marks", folder.resolve("voice.wav"), options);
        return last.status();
    }

    @Test
    void printsEachClosureAsATimeColumn() {
        assertThat(marks()).isEqualTo(Exit.SUCCESS);
        assertThat(last.out()).startsWith("time\n");
        assertThat(last.out().lines().skip(1).mapToDouble(Double::parseDouble).toArray())
                .containsExactly(CLOSURES, within(0.00025));
    }

    @ParameterizedTest
    @CsvSource({"m.csv, time", "m.PointProcess, PointProcess", "m.pm, EST_File"})
    void writesTheFormatThatTheNameAsksFor(String name, String sign) throws IOException {
        Path file = folder.resolve(name);
        assertThat(marks("-o", file.toString())).isEqualTo(Exit.SUCCESS);
        assertThat(Files.readString(file)).contains(sign);
        assertThat(MarkFiles.read(file)).containsExactly(CLOSURES, within(0.00025));
    }

    @Test
    void refusesWrongCalls() {
        assertRefused("yin does not find glottal closures", "-e", "yin");
        assertRefused("at most 4000 Hz", "--max", "5000");
        assertRefused("also an input", "-o", folder.resolve("voice.wav").toString());
    }

    private void assertRefused(String message, String... options) {
        assertThat(marks(options)).isEqualTo(Exit.WRONG_CALL);
        assertThat(last.err()).contains(message).hasLineCount(1);
        assertThat(last.out()).isEmpty();
    }
}

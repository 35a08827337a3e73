package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.internal.decode.WavWriter;
import org.pitchbench.reference.internal.track.MarkFiles;

class MarksCommandTest {
    private static final int RATE_HZ = 16_000;
    private static final double[] CLOSURES =
            IntStream.range(0, 40).mapToDouble(cycle -> 0.1 + 0.008 * cycle).toArray();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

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
        Stream<String> start = Stream.of("marks", folder.resolve("voice.wav").toString());
        return Pitchbench.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(start, Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void printsEachClosureAsATimeColumn() {
        assertThat(marks()).isEqualTo(Exit.SUCCESS);
        assertThat(out.toString()).startsWith("time\n");
        assertThat(out.toString()
                        .lines()
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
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
        assertThat(marks("-e", "yin")).isEqualTo(Exit.WRONG_CALL);
        assertThat(marks("--max", "5000")).isEqualTo(Exit.WRONG_CALL);
        assertThat(marks("-o", folder.resolve("voice.wav").toString())).isEqualTo(Exit.WRONG_CALL);
        assertThat(err.toString()).contains("yin does not find glottal closures", "at most 4000 Hz");
        assertThat(out.toString()).isEmpty();
    }
}

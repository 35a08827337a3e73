package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.engine.shared.audio.WavWriter;

class SpectrumCommandTest {
    private Answer last;

    @TempDir
    Path folder;

    /** A second of audio: silence, then from 0.75 s a sine of 1,000 Hz at -20 dB. */
    @BeforeEach
    void writeTone() {
        float[] samples = new float[8_000];
        for (int i = 6_000; i < samples.length; i++) {
            samples[i] = (float) (0.1 * Math.sin(2 * Math.PI * i / 8));
        }
        WavWriter.writeFloat(folder.resolve("tone.wav"), samples, 8_000);
    }

    private int spectrum(String... options) {
        last = Answer.call("spectrum", folder.resolve("tone.wav"), options);
        return last.status();
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void theSpectrumHasARowAStepAndAColumnAChannel() {
        assertThat(spectrum("--min", "1000", "--max", "1100", "--per-bark", "2", "--bandwidth", "2%"))
                .isZero();
        List<String> lines = last.out().lines().toList();
        assertThat(lines).hasSize(101);
        assertThat(lines.get(0)).startsWith("time,1000.000,108");
        assertThat(lines.get(1)).isEqualTo("0.000000,-300.00,-300.00");
        assertThat(numbers(lines.get(100))).containsExactly(new double[] {0.99, -20, -37.6}, within(0.5));
    }

    @Test
    void theTonesPitchIsOneLine() {
        assertThat(spectrum("--pitches", "--smoothing", "20", "--depth", "6")).isZero();
        List<String> lines = last.out().lines().toList();
        assertThat(lines.get(0)).isEqualTo("time,frequency,level,line");
        assertThat(lines).hasSize(25);
        double line = numbers(lines.get(1))[3];
        assertThat(numbers(lines.get(24))).containsExactly(new double[] {0.99, 1_000, -20, line}, within(0.3));
    }

    @Test
    void aPictureOfMoreSpectraThanColumnsKeepsTheToneInItsPlace() throws IOException {
        Path file = folder.resolve("tone.png");
        assertThat(spectrum("--hop", "0.2", "--min", "500", "--max", "2000", "--depth", "10", "-o", file.toString()))
                .isZero();
        BufferedImage image = ImageIO.read(file.toFile());
        int darkest = 0x0c1c4f;
        int row = IntStream.range(0, image.getHeight())
                .boxed()
                .max(Comparator.comparingLong(y -> columnsOf(image, y, darkest).count()))
                .orElseThrow();
        assertThat(row / (double) image.getHeight()).isBetween(0.45, 0.58);
        assertThat(columnsOf(image, row, darkest).min().orElseThrow() / (double) image.getWidth())
                .isBetween(0.7, 0.85);
    }

    private static IntStream columnsOf(BufferedImage image, int row, int rgb) {
        return IntStream.range(0, image.getWidth())
                .filter(x -> Math.abs((image.getRGB(x, row) & 0xff) - (rgb & 0xff)) < 12
                        && (image.getRGB(x, row) >> 16 & 0xff) < 20);
    }

    @Test
    void aWrongCallSaysWhyAndWritesNothing() {
        Path file = folder.resolve("out.csv");
        assertRefused("cannot be 0 Hz", "--bandwidth", "0Hz");
        assertRefused("with its unit", "--bandwidth", "6");
        assertRefused("Nyquist", "--max", "5000");
        assertRefused("Nyquist", "--max", "5000", "-o", file.toString());
        assertRefused("also an input", "-o", folder.resolve("tone.wav").toString());
        assertThat(file).doesNotExist();
    }

    private void assertRefused(String message, String... options) {
        assertThat(spectrum(options)).isEqualTo(Exit.WRONG_CALL);
        assertThat(last.err()).contains(message).hasLineCount(1);
        assertThat(last.out()).isEmpty();
    }

    @Test
    void readsAndPrintsThroughDashes() throws IOException {
        spectrum("--pitches");
        InputStream standardInput = System.in;
        try (InputStream piped = Files.newInputStream(folder.resolve("tone.wav"))) {
            System.setIn(piped);
            assertThat(Answer.call("spectrum", "-", "--pitches", "-o", "-", "--threads", 2))
                    .isEqualTo(new Answer(Exit.SUCCESS, last.out(), ""));
        } finally {
            System.setIn(standardInput);
        }
    }
}

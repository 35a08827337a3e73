package org.pitchbench.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.shared.track.TrackFiles;

/** What {@code track} gives to people who train models, and what it says when something is amiss. */
class PipelineOutputsTest {
    private static final int RATE_HZ = 8000;
    private static final int NPY_HEADER_BYTES = 128;

    @TempDir
    Path folder;

    /** A word that starts with {@code @} is a path in the test's folder. */
    private Answer run(String call) {
        return Answer.callPrintingTo(
                new StringWriter(),
                Stream.of(call.split(" ", -1))
                        .map(word -> word.startsWith("@") ? folder + "/" + word.substring(1) : word)
                        .toArray());
    }

    private void tone(String name, double hz) {
        WavWriter.write16(folder.resolve(name), Tones.rich(RATE_HZ, 0.6, time -> hz), RATE_HZ);
    }

    private float[] array(String name, String shape) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        assertThat(new String(bytes, 0, NPY_HEADER_BYTES, ISO_8859_1))
                .startsWith("\u0093NUMPY\1\0v\0{'descr': '<f4', 'fortran_order': False, 'shape': " + shape + ", }")
                .endsWith(" \n");
        float[] values = new float[(bytes.length - NPY_HEADER_BYTES) / Float.BYTES];
        ByteBuffer.wrap(bytes)
                .position(NPY_HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .get(values);
        return values;
    }

    @ParameterizedTest
    @CsvSource({
        "16000, 1600, 160, 16000, 11",
        "22050, 2559, 256, 22050, 10",
        "22050, 2560, 256, 22050, 11",
        "44100, 5121, 512, 44100, 11",
        "24000, 0, 300, 24000, 1",
        "44100, 5511, 300, 24000, 11",
        "44100, 5510, 300, 24000, 10",
        "8000, 929, 256, 22050, 11"
    })
    void aHopInSamplesGivesLibrosasNumberOfRows(int rateHz, int samples, int hop, int hopRateHz, int rows)
            throws IOException {
        WavWriter.write16(
                folder.resolve("a.wav"), Arrays.copyOf(Tones.rich(rateHz, 0.2, time -> 200), samples), rateHz);

        Answer answer = run("track @a.wav -e yin -o @a.npy --hop-samples " + hop
                + (hopRateHz == rateHz ? "" : " --hop-rate " + hopRateHz));

        assertThat(answer.err()).isEmpty();
        assertThat(array("a.npy", "(" + rows + ",)")).hasSize(rows);
        assertThat(array("a.npy", "(" + rows + ",)")[rows / 2]).isCloseTo(samples == 0 ? 0 : 200, within(0.5f));
    }

    @Test
    void columnsAreInterpolatedInLogF0AndNameTheNote() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "time,f0\n0,0\n0.01,110\n0.02,0\n0.03,440\n0.04,460\n0.05,0\n");

        run("convert @a.csv -o @a.npy --columns f0_interpolated,voiced");
        String printed = run("convert @a.csv --columns log_f0,midi,note,cents").out();

        assertThat(array("a.npy", "(6, 2)")).containsExactly(110, 0, 110, 1, 220, 0, 440, 1, 460, 1, 460, 0);
        assertThat(printed.lines())
                .contains(
                        "time,f0,confidence,guess,log_f0,midi,note,cents",
                        "0.020000,0.0000,0.0000,0.0000,0.0000,0.0000,,0.0000",
                        "0.040000,460.0000,1.0000,0.0000,6.1312,69.7696,A#4,-23.0436");
        assertThat(TrackFiles.read(Files.writeString(folder.resolve("b.csv"), printed))
                        .f0Hz(4))
                .isEqualTo(460);
    }

    @Test
    void theSummaryPoolsEachSpeakersRecordingsEvenIfTheyWereDoneBefore() {
        tone("in/ann_1.wav", 200);
        tone("in/ann_2.wav", 400);
        tone("in/=bob_1.wav", 100);
        WavWriter.write16(folder.resolve("in/silence.wav"), new float[4800], RATE_HZ);
        String call = "track @in -e yin -o @out --skip-existing --summary - --speaker (.*)_";

        String summary = run(call).out();

        assertThat(summary)
                .contains(
                        "recording,'=bob_1,'=bob,1,0.600,",
                        "recording,silence,,1,0.600,0.0000,,,,,,,,\n",
                        "all,all,,4,2.400,0.7");
        double[] ann = summary.lines()
                .filter(line -> line.startsWith("speaker,ann,ann,2,"))
                .flatMap(line -> Stream.of(line.split(",", -1)).skip(7))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(ann[0]).as("semitones").isCloseTo(6, within(0.05));
        assertThat(new double[] {ann[1], ann[2]}).containsExactly(new double[] {200, 400}, within(0.5));
        assertThat(ann[5]).isCloseTo(Math.log(200 * 400) / 2, within(0.02));
        assertThat(run(call).out()).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource({"41, down to 41 Hz, --min 34", "1600, up to 1600 Hz, --max 1920"})
    void aPitchOutsideTheRangeDrawsAHintThatMendsIt(double hz, String found, String remedy) {
        tone("a.wav", hz);

        assertThat(run("track @a.wav -e yin").err()).contains("warning", found, remedy);
        assertThat(run("track @a.wav -e yin --min 34 --max 1920").err()).isEmpty();
    }

    @Test
    void aCorpusIsTrackedInItsOwnRange() throws IOException {
        tone("all/bass/a.wav", 41);
        Files.writeString(folder.resolve("all/bass/corpus.properties"), "min=30\nmax=45\n");

        assertThat(run("track @all/bass -e yin -o @one").err()).doesNotContain("warning");
        run("track @all -e yin -o @each --max 48");

        for (String track : List.of("one/a.csv", "each/bass/a.csv")) {
            assertThat(TrackFiles.read(folder.resolve(track)).f0Hz(30)).isCloseTo(41, within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"a.mid, '', CSV", "a.svl, '', CSV", "a.npy, ' --format mirex', MIREX"})
    void anExtensionThatPromisesAnotherFormatDrawsAWarning(String name, String option, String format) {
        tone("a.wav", 200);

        assertThat(run("track @a.wav -e yin -o @" + name + option).err())
                .contains("warning", name + ": is written as " + format);
    }

    @ParameterizedTest
    @CsvSource({
        "--plot @a.wav/a.png, 3, is a file",
        "--summary @a.wav/s.csv, 3, is a file",
        "--summary @a.wav, 2, is also an input",
        "--format npy, 2, cannot be printed",
        "--format jams --columns midi, 2, no room",
        "--hop 5 --hop-samples 80, 2, both set the step"
    })
    void whatCannotBeWrittenIsFoundBeforeTheWork(String options, int status, String cause) {
        tone("a.wav", 200);

        Answer answer = run("track @a.wav -e yin " + options);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.err()).contains(cause);
        assertThat(answer.out()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskStopsABatchWithOneError() throws IOException {
        Files.createDirectory(folder.resolve("out"));
        IntStream.range(0, 6).forEach(take -> tone("in/" + take + ".wav", 200));
        Path full = Files.createSymbolicLink(folder.resolve("out/0.csv"), Path.of("/dev/full"));

        Answer answer = run("track @in -e yin -o @out --threads 1");
        Files.delete(full);

        assertThat(answer.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(answer.err())
                .contains("0.csv: cannot be written", "1 failed, 5 not tried", "--skip-existing resumes")
                .hasLineCount(3);
    }

    @Test
    void aPeerWithTimesOfItsOwnIsPutOnTheGrid() throws IOException {
        Needs.program("praat");
        tone("a.wav", 200);

        assertThat(run("track @a.wav -e praat --hop-samples 100 -o @a.npy").err())
                .isEmpty();

        assertThat(array("a.npy", "(49,)")[24]).isCloseTo(200, within(0.5f));
    }

    @Test
    void aLaryngographIsNotMixedIn() throws IOException {
        Files.copy(Needs.data("laryngograph/DPM_IJ10.flac"), folder.resolve("a.flac"));

        assertThat(run("track @a.flac -e yin --hop 100").out())
                .startsWith("time,")
                .isEqualTo(run("track @a.flac -e yin --hop 100 --channel 1").out());
    }
}

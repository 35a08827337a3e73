package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.shared.track.MarkFiles;
import org.pitchbench.reference.shared.track.TrackFiles;

class TrackCommandTest {
    private static final int RATE_HZ = 8000;
    private static final int WAV_HEADER_BYTES = 44;

    private final InputStream standardInput = System.in;
    private Answer last;

    @TempDir
    Path folder;

    @AfterEach
    void restoreStandardInput() {
        System.setIn(standardInput);
    }

    /** A word that starts with {@code @} is a path in the test's folder. */
    private int run(String call) {
        return run(call, new StringWriter());
    }

    private int run(String call, Writer printed) {
        String[] words = Arrays.stream(call.split(" ", -1))
                .map(word -> word.startsWith("@") ? folder + "/" + word.substring(1) : word)
                .toArray(String[]::new);
        last = Answer.callPrintingTo(printed, (Object[]) words);
        return last.status();
    }

    private Path tone(String name, double hz) {
        WavWriter.write16(folder.resolve(name), Tones.rich(RATE_HZ, 0.4, time -> hz), RATE_HZ);
        return folder.resolve(name);
    }

    private long middleHz(String name) {
        return Math.round(TrackFiles.read(folder.resolve(name)).f0Hz(20));
    }

    @Test
    void printsOrWritesWhatTheLibraryGives() throws IOException {
        Path file = tone("a.wav", 200);

        assertThat(run("track @a.wav --hop 5 -o @a.csv")).isZero();
        assertThat(TrackFiles.read(folder.resolve("a.csv")))
                .isEqualTo(Estimator.standard().track(Audio.open(file), Settings.DEFAULT.withHopMs(5)));
        System.setIn(new ByteArrayInputStream(Files.readAllBytes(file)));
        assertThat(run("track - --hop 5")).isZero();
        assertThat(last.out()).isEqualTo(Files.readString(folder.resolve("a.csv")));
        assertThat(last.err()).isEqualTo("");
    }

    @ParameterizedTest
    @CsvSource({
        "-o @a.pitchtier, a.pitchtier, File type",
        "-o @a.jams, a.jams, {",
        "-o @a.csv --format EST, a.csv, EST_File",
        "-o @new/ --format mirex, new/a.txt, 0.000000"
    })
    void theOptionOrElseTheExtensionSelectsTheFormat(String options, String written, String start) {
        tone("a.wav", 200);

        assertThat(run("track @a.wav -e yin " + options)).isZero();
        assertThat(folder.resolve(written)).content().startsWith(start);
        assertThat(middleHz(written)).isEqualTo(200);
    }

    @Test
    void aBatchKeepsSubfoldersListsABadFileAndSkipsWhatIsDone() throws IOException {
        tone("in/a.wav", 200);
        tone("in/deep/no-extension", 300);
        Files.writeString(folder.resolve("in/notes.txt"), "not a recording");
        Files.writeString(folder.resolve("in/bad.wav"), "<html>404");

        assertThat(run("track @in -e yin -o @out")).isEqualTo(Exit.BAD_INPUT);
        assertThat(last.err())
                .contains("bad.wav: is a web page", "2 tracked, 1 failed", "left out 1 file not known as audio");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("a.csv", "deep", ".pitchbench-tracks");
        assertThat(middleHz("out/deep/no-extension.csv")).isEqualTo(300);

        tone("in/bad.wav", 250);
        tone("in/a.wav", 220);
        Files.setLastModifiedTime(folder.resolve("in/a.wav"), FileTime.fromMillis(0));
        assertThat(run("track @in -e yin -o @out --skip-existing")).isZero();
        assertThat(last.err()).contains("2 tracked, 1 already done");
        assertThat(middleHz("out/a.csv")).isEqualTo(220);
    }

    @Test
    void namesakesNeverOverwriteEachOther() {
        tone("x/take/a.wav", 200);
        tone("x/take/a.flac", 220);
        tone("x/take/b.wav", 240);
        tone("y/take/a.wav", 260);

        assertThat(run("track @x/take @y/take/a.wav @x/take/b.wav -e yin -o @out"))
                .isZero();
        assertThat(Stream.of("x/take/a.wav", "x/take/a.flac", "x/take/b", "y/take/a")
                        .map(name -> middleHz("out/" + name + ".csv")))
                .containsExactly(200L, 220L, 240L, 260L);
    }

    @Test
    void anyMixOfNamesGetsDistinctOutputsInsideTheFolder() {
        List<String> names = List.of(
                "a.wav", "A.wav", "a.flac", "a.wav.wav", "a.wav-2.wav", "x/a.wav", "X/a.wav", "../a.wav", "/a.wav");
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Path> inputs = names.stream()
                    .filter(name -> random.nextBoolean())
                    .map(folder::resolve)
                    .toList();

            assertThat(new BatchPlan(inputs).jobs(Path.of("out"), ".csv"))
                    .hasSameSizeAs(inputs)
                    .map(job -> job.output().normalize().toString().toLowerCase(Locale.ROOT))
                    .doesNotHaveDuplicates()
                    .allMatch(output -> output.startsWith("out"));
        }
    }

    @Test
    void aTruncatedFileIsTrackedWithAWarning() throws IOException {
        Path file = tone("a.wav", 200);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), WAV_HEADER_BYTES + 3201));

        assertThat(run("track @a.wav -e yin")).isZero();
        assertThat(last.out()).hasLineCount(21);
        assertThat(last.err()).contains("warning", "a.wav: is truncated");
    }

    @Test
    void liveRowsComeOutWhileTheAudioIsStillArriving() throws IOException {
        byte[] wav = Files.readAllBytes(tone("a.wav", 200));
        run("track @a.wav -e yin");
        String whole = last.out();
        long[] linesBeforeTheEnd = {0};
        System.setIn(new ByteArrayInputStream(wav, WAV_HEADER_BYTES, wav.length) {
            @Override
            public synchronized int read(byte[] into, int offset, int count) {
                linesBeforeTheEnd[0] = last.out().lines().count();
                return super.read(into, offset, 37);
            }
        });

        assertThat(run("track - --live --rate 8000 -e yin")).isZero();
        assertThat(last.out()).isEqualTo(whole);
        assertThat(linesBeforeTheEnd[0]).isGreaterThan(30);
        assertThat(last.err()).containsPattern("at most \\d+ ms");
    }

    @Test
    void plotsBesideTheTrack() throws IOException {
        tone("a.wav", 220);

        assertThat(run("track @a.wav -e yin --plot @a.svg --notes")).isZero();
        assertThat(run("track @a.wav -e yin --plot @hz.svg")).isZero();
        assertThat(Files.readString(folder.resolve("a.svg")).contains("<svg")).isTrue();
        assertThat(Files.mismatch(folder.resolve("a.svg"), folder.resolve("hz.svg")))
                .isPositive();
        assertThat(last.out()).hasLineCount(41);
    }

    @ParameterizedTest
    @CsvSource({
        "track @a.wav -o @a.wav --format csv, 2, is also an input",
        "track @a.wav -o @b.wav, 2, cannot be written as",
        "track @a.wav @a.wav, 2, Give a folder",
        "track @ -o @a.wav, 2, is a file",
        "track @ -o @out --max 5000, 2, Nyquist",
        "track @a.wav --live --rate 8000, 2, live audio comes from -",
        "track - --live, 2, go together",
        "track - --live --rate 8000 --format jams, 2, row by row",
        "track @a.wav --channel 2, 3, has no channel 2",
        "track @b.wav, 3, no such file",
        "convert @a.wav -o @a.csv, 3, is not text"
    })
    void aWrongCallOrBadInputGetsOneClearLine(String call, int status, String cause) throws IOException {
        byte[] recording = Files.readAllBytes(tone("a.wav", 200));

        assertThat(run(call)).isEqualTo(status);
        assertThat(last.err()).contains(cause).doesNotContain("Exception");
        assertThat(last.out()).isEqualTo("");
        assertThat(folder.resolve("a.wav")).hasBinaryContent(recording);
    }

    @Test
    void convertsTracksAndMarks() throws IOException {
        Files.writeString(folder.resolve("bare.txt"), "0\n110\n");
        Files.writeString(folder.resolve("marks.csv"), "time\n0.25\n");

        assertThat(run("convert @bare.txt --hop 5 --format mirex")).isZero();
        assertThat(last.out()).isEqualTo("0.000000\t0.0000\n0.005000\t110.0000\n");
        assertThat(run("convert @marks.csv -o @marks.PointProcess")).isZero();
        assertThat(folder.resolve("marks.PointProcess")).content().contains("PointProcess");
        assertThat(MarkFiles.read(folder.resolve("marks.PointProcess"))).containsExactly(0.25);
    }

    @ParameterizedTest
    @CsvSource({
        "c/a.wav, c/a.csv, @c -o @c",
        "c/a.wav, c/a.csv, @c/a.wav -o @c",
        "c/a.wav, c/a.f0.csv, @c/a.wav -o @c/a.f0.csv",
        "c/audio/a.wav, c/annotations/a.csv, @c/audio -o @c/annotations"
    })
    void replacesItsOwnTrackButNeverAReference(String recording, String reference, String call) throws IOException {
        tone(recording, 200);
        assertThat(run("track -e yin " + call)).isZero();
        assertThat(run("track -e yin " + call)).isZero();

        String truth = "time,f0\n0,200\n0.01,200\n";
        Files.writeString(folder.resolve(reference), truth);
        assertThat(run("track -e yin " + call)).isEqualTo(Exit.WRONG_CALL);
        assertThat(last.err()).contains("would be read as a reference", "--overwrite");
        assertThat(folder.resolve(reference)).hasContent(truth);

        assertThat(run("track --overwrite -e yin " + call)).isZero();
        assertThat(middleHz(reference)).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-e mpm", "-e yin:frame=40", "-e yin --min 80", "-e yin --hop 5", "-e yin --columns midi"})
    void skipsOnlyWhatTheSameCallMade(String other) throws IOException {
        tone("in/a.wav", 200);
        for (String paths : List.of("@in -o @out", "@in/a.wav -o @one/a.csv")) {
            Path track = folder.resolve(paths.endsWith("out") ? "out/a.csv" : "one/a.csv");
            String call = "track --skip-existing " + paths + " ";
            run(call + "-e yin");
            String first = Files.readString(track);
            Files.setLastModifiedTime(track, FileTime.fromMillis(0));

            run(call + "-e yin");
            assertThat(Files.getLastModifiedTime(track).toMillis()).as("kept").isZero();
            run(call + other);
            assertThat(Files.getLastModifiedTime(track).toMillis())
                    .as("made again")
                    .isPositive();
            run(call + "-e yin");
            assertThat(track).hasContent(first);
        }
    }

    @Test
    void aFolderOfVideoIsNotPassedOver() throws IOException {
        tone("in/a.wav", 200);
        Files.writeString(folder.resolve("in/b.ts"), "<html>404");
        Files.writeString(folder.resolve("in/c.FLV"), "<html>404");

        assertThat(run("track @in -e yin -o @out")).isEqualTo(Exit.BAD_INPUT);
        assertThat(last.err()).contains("b.ts: is a web page", "c.FLV: is a web page", "1 tracked, 2 failed");
    }

    @Test
    void namesTheFileThatStandsWhereAFolderShould() {
        Path recording = tone("a.wav", 200);
        assertThat(run("track @a.wav -e yin -o @a.wav/more/a.csv")).isEqualTo(Exit.BAD_INPUT);
        assertThat(last.err()).contains(recording + " is a file");
    }
}

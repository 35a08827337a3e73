package org.pitchbench.reference.shared.track;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchbench.reference.shared.track.Texts.brief;
import static org.pitchbench.reference.shared.track.Texts.file;
import static org.pitchbench.reference.shared.track.Texts.read;
import static org.pitchbench.reference.shared.track.Texts.resource;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.InputException;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.testing.Mutations;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** The stored {@code version-1} files were written by the first release, and must always open. */
class FormatsTest {
    private static final Track TRACK = Track.builder(List.of("slope"))
            .add(0, 0, 0.1, 0, 0)
            .add(0.01, 0, 0.3, 98.5, 0)
            .add(0.02, 110.25, 0.4, 0, -1.5)
            .add(0.03, 111.5, 0.9, 0, 2)
            .add(0.04, 112.125, 1, 0, 0)
            .add(0.05, 0, 0, 0, 0)
            .add(0.06, 220, 0.75, 0, 0)
            .add(0.07, 0, 0, 0, 0)
            .build();
    private static final double[] MARKS = {0.0125, 0.02, 0.028125};
    private static final String PITCH = """
            File type = "ooTextFile"
            Object class = "Pitch 1"

            0 1 3 0.01 0.02 600 2
            0.5 2 0 0 99 0.3
            0.5 1 110.5 0.9
            0.5 1 700 0.9
            """;

    static List<TrackFormat> textFormats() {
        return Stream.of(TrackFormat.values())
                .filter(format -> !format.isBinary())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("textFormats")
    void theStoredSampleOpensAndIsWhatWeStillWrite(TrackFormat format, @TempDir Path folder) throws IOException {
        String name = "version-1" + format.extension();
        boolean keepsGuess = format != TrackFormat.PITCHTIER && format != TrackFormat.EST;
        TrackFiles.write(folder.resolve(name), TRACK);

        assertThat(brief(TrackFiles.read(TextFile.of("misnamed.xyz", resource(name)), ReadOptions.DEFAULT)))
                .isEqualTo(
                        "0=0 10=" + (keepsGuess ? "-98.5" : "0") + " 20=110.25 30=111.5 40=112.125 50=0 60=220 70=0");
        assertThat(folder.resolve(name)).hasBinaryContent(resource(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"version-1.gci.csv", "version-1.PointProcess", "version-1.pm"})
    void theStoredMarksOpenAndAreWhatWeStillWrite(String name, @TempDir Path folder) throws IOException {
        TextFile stored = TextFile.of("misnamed.xyz", resource(name));
        MarkFiles.write(folder.resolve(name), MARKS, 0);

        assertThat(MarkFiles.holdsMarks(stored)).isTrue();
        assertThat(MarkFiles.read(stored)).containsExactly(MARKS);
        assertThat(folder.resolve(name)).hasBinaryContent(resource(name));
        assertThatThrownBy(() -> TrackFiles.read(stored, ReadOptions.DEFAULT)).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @MethodSource("textFormats")
    void aTrackIsNotTakenForMarks(TrackFormat format) throws IOException {
        TextFile stored = TextFile.of("take", resource("version-1" + format.extension()));

        assertThat(MarkFiles.holdsMarks(stored)).isFalse();
        assertThatThrownBy(() -> MarkFiles.read(stored)).isInstanceOf(InputException.class);
    }

    @Test
    void marksMayBeRespeltButNotSpoilt() {
        assertThat(MarkFiles.read(file("take", "Time (ms)\r\n12,5\r\n\r\n20\r\n28,125\r\n")))
                .containsExactly(MARKS);
        assertThat(MarkFiles.read(file("take", "time\n"))).isEmpty();
        assertThatThrownBy(() -> MarkFiles.read(file("take", "time\nabout 0.1\n0.2\n")))
                .hasMessageContaining("line 2");
    }

    @Property(tries = 50, seed = "7")
    void csvReadsBackEqual(@ForAll Random random) throws IOException {
        Track.Builder built = Track.builder(List.of("hnr", "weight"));
        for (int row = 0, size = random.nextInt(30); row < size; row++) {
            double hz = Decimals.round(2000 * random.nextDouble(), 4);
            double confidence = Decimals.round(random.nextDouble(), 4);
            built.add(
                    Decimals.round(row * 256.0 / 44_100, 6),
                    random.nextBoolean() ? hz : 0,
                    confidence,
                    hz,
                    Decimals.round(random.nextGaussian(), 4),
                    row % 2);
        }
        StringWriter text = new StringWriter();
        new TrackOutput(TrackFormat.CSV).write(text, built.build(), 0);

        assertThat(read(text.toString())).isEqualTo(built.build());
    }

    @Test
    void aColumnTitleNeverBecomesAFormula() throws IOException {
        StringWriter text = new StringWriter();
        new TrackOutput(TrackFormat.CSV)
                .write(text, Track.builder(List.of("=SUM(A1,B1)")).build(), 0);

        assertThat(text).hasToString("time,f0,confidence,guess,_SUM_A1_B1_\n");
    }

    @Test
    void aPraatPitchIsUnvoicedAtZeroAndOverItsCeiling() {
        assertThat(brief(read(PITCH))).isEqualTo("20=0 30=110.5 40=0");
        assertThat(brief(TrackFiles.read(TextFile.of("take", PITCH.getBytes(UTF_16)), ReadOptions.DEFAULT)))
                .isEqualTo("20=0 30=110.5 40=0");
    }

    @ParameterizedTest
    @ValueSource(strings = {".PitchTier", ".est", ".jams"})
    void aCutFileIsRefused(String extension) throws IOException {
        String text = new String(resource("version-1" + extension), UTF_8);

        assertThatThrownBy(() -> read(text.substring(0, text.lastIndexOf('\n', text.length() - 2))))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aStylisedPitchTierIsRefusedAndACoarseOneIsRead() throws IOException {
        String header = "\"ooTextFile\"\n\"PitchTier\"\n0 1 4\n";

        assertThatThrownBy(() -> read(header + "0.1 100\n0.17 140\n0.4 120\n0.81 90\n"))
                .hasMessageContaining("stylised");
        assertThat(read(header + "0.1 100\n0.2 140\n0.3 120\n0.5 90\n").f0sHz()).startsWith(0, 100, 140, 120, 0, 90, 0);
    }

    @Test
    void jamsMayListObservationsAndContours() {
        assertThat(brief(read(jams(0, 0, 1)))).isEqualTo("0=-100 10=101 20=102");
        assertThat(brief(read(jams(0, 1, 0)))).isEqualTo("0=-100 10=101 20=102");
    }

    private static String jams(int... contours) {
        List<String> data = IntStream.range(0, contours.length)
                .mapToObj(i -> "{'time': 0.0" + i + ", 'duration': 0, 'confidence': null, 'value': {'index': "
                        + contours[i] + ", 'frequency': 10" + i + ", 'voiced': " + (i > 0) + "}}")
                .toList();
        return ("{'annotations': [{'namespace': 'beat'}, {'namespace': 'pitch_contour', 'data': " + data + "}]}")
                .replace('\'', '"');
    }

    @Test
    void praatOpensOurFilesAndReportsTheSameValues(@TempDir Path folder) throws Exception {
        TrackFiles.write(folder.resolve("a.PitchTier"), TRACK);
        TrackFiles.write(
                folder.resolve("silent.PitchTier"),
                Track.builder(List.of()).add(0, 0).build());
        MarkFiles.write(folder.resolve("a.PointProcess"), MARKS, 0.5);
        Path script = Files.writeString(folder.resolve("list.praat"), """
                Read from file: "silent.PitchTier"
                Read from file: "a.PitchTier"
                n = Get number of points
                for i to n
                    t = Get time from index: i
                    hz = Get value at index: i
                    appendInfo: t, "=", hz, " "
                endfor
                Read from file: "a.PointProcess"
                n = Get number of points
                for i to n
                    t = Get time from index: i
                    appendInfo: t, " "
                endfor
                end = Get end time
                appendInfoLine: end
                """);
        Process praat = new ProcessBuilder(
                        Needs.program("praat").toString(), "--run", "--no-pref-files", script.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(praat.getInputStream().readAllBytes(), UTF_8))
                .isEqualTo("0.02=110.25 0.03=111.5 0.04=112.125 0.06=220 0.0125 0.02 0.028125 0.5\n");
    }

    @Test
    void everySampleFromOtherProgramsMatchesItsGlide() throws IOException {
        Track truth = TrackFiles.read(Needs.data("formats/audio/clean.f0.csv"));
        try (Stream<Path> files = Files.list(Needs.data("formats/tracks"))) {
            for (Path path : files.filter(each -> !MarkFiles.holdsMarks(TextFile.read(each)))
                    .toList()) {
                Track track = TrackFiles.read(path);
                double[] cents = Tones.errorsCents(track, 0.15, 0.38, time -> truth.f0Hz((int) Math.round(100 * time)));
                boolean gap = Double.isInfinite(Tones.worst(Tones.errorsCents(track, 0.45, 0.55, time -> 180)));

                assertThat(Tones.worst(cents)).as(path.toString()).isLessThan(20);
                assertThat(track.isVoiced(0)).as(path.toString()).isFalse();
                assertThat(gap).as(path.toString()).isEqualTo(path.toString().contains("sparse"));
            }
        }
    }

    @Test
    void aMutantOfAnyFormatIsReadOrRefused() throws IOException {
        for (TrackFormat format : textFormats()) {
            survive("take" + format.extension(), resource("version-1" + format.extension()));
        }
        survive("take.Pitch", PITCH.getBytes(UTF_8));
        survive(
                "utf16.csv",
                "Take 1;\r\nTime (ms);Pitch (MIDI);weight\r\n0;\"0,0\";1\r\n10;57,5;0\r\n".getBytes(UTF_16));
        survive("crepe.csv", "time,frequency,confidence\n0,99,0.1\n0.01,100,0.9\n".getBytes(UTF_8));
        survive("sparse.csv", "0.02,100\n0.03,101\n0.04,102\n0.07,103\n".getBytes(UTF_8));
        survive("take.svl", OtherToolsTest.SVL.getBytes(UTF_8));
        survive("contours.jams", OtherToolsTest.GUITAR.getBytes(UTF_8));
        survive("annotator.csv", OtherToolsTest.ANNOTATOR.getBytes(UTF_8));
        survive("take.f0.Corrected", "0.0 0.1 0 0\n0.01 0.5 220 110\n".getBytes(UTF_8));
        survive("take.pv", "0\n57.5\n58\n".getBytes(UTF_8));
        survive("ref_take.f0", "0 0 1 0.5\n200.5 1 9 0.9\n".getBytes(UTF_8));
        survive("take.fx", "header\f10.0 100\n40.0 130\n=\n70 200\n80 200\n".getBytes(UTF_8));
        for (String name : List.of("version-1.gci.csv", "version-1.PointProcess", "version-1.pm")) {
            Mutations.survive(
                    name,
                    resource(name),
                    bytes ->
                            assertThat(MarkFiles.read(TextFile.of(name, bytes))).isSorted());
        }
    }

    /** Whatever is read can be written, and that can be read. */
    private static void survive(String name, byte[] good) throws IOException {
        Mutations.survive(name, good, bytes -> {
            Track track = TrackFiles.read(TextFile.of(name, bytes), ReadOptions.DEFAULT);
            if (track.size() < 100) {
                StringWriter text = new StringWriter();
                new TrackOutput(TrackFormat.CSV).write(text, track, 0);
                assertThatCode(() -> read(text.toString())).doesNotThrowAnyException();
            }
        });
    }
}

package org.pitchbench.reference.shared.track;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchbench.reference.shared.track.Texts.brief;
import static org.pitchbench.reference.shared.track.Texts.file;
import static org.pitchbench.reference.shared.track.Texts.read;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;
import org.pitchbench.reference.shared.corpus.Pairing;

/** Files in the layouts of Sonic Annotator, Tony, GuitarSet and iKala. */
class OtherToolsTest {
    static final String ANNOTATOR =
            "\"a, b.wav\",0.020000000,260\n,0.030000000,261\n,0.040000000,262\n,0.070000000,263\n";
    static final String SVL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE sonic-visualiser>
            <sv><data>
            <model id="1" sampleRate="8000" type="sparse" dimensions="2" resolution="80" units="Hz"/>
            <dataset id="0" dimensions="2">
            <point frame="160" value="260" label=""/><point value="261" frame="240" label="a &amp; b"/>
            <point frame="320" value="262" label=""/><point frame="560" value="263" label=""/>
            </dataset></data></sv>
            """;
    static final String GUITAR = jams("0:10=100 0:20=101 0:30=102 1:70=110", "", "0:30=200 0:40=201");

    /** An annotation for each text of {@code index:ms=Hz}, where a negative F0 is unvoiced. */
    private static String jams(String... annotations) {
        return "{\"annotations\": "
                + Stream.of(annotations).map(OtherToolsTest::annotation).toList() + "}";
    }

    private static String annotation(String points) {
        List<String> data = Stream.of(points.split(" ", -1))
                .filter(point -> !point.isEmpty())
                .map(point -> point.split("[:=]", -1))
                .map(parts -> "{'time': " + parts[1] + "e-3, 'value': {'index': " + parts[0] + ", 'frequency': "
                        + parts[2].replace("-", "") + ", 'voiced': " + !parts[2].startsWith("-") + "}}")
                .toList();
        return ("{'namespace': 'pitch_contour', 'data': " + data + "}").replace('\'', '"');
    }

    @Test
    void sonicAnnotatorAndTonyListVoicedPointsOnly() {
        for (String text :
                List.of(ANNOTATOR, ANNOTATOR.replace("\"a, b.wav\"", "a.wav").replace(',', ';'), SVL)) {
            assertThat(brief(read(text))).isEqualTo("0=0 10=0 20=260 30=261 40=262 50=0 60=0 70=263 80=0");
        }
        assertThat(Pairing.recordingOf("x/a_1_vamp_pyin_pyin_smoothedpitchtrack.csv"))
                .contains("x/a_1");
    }

    @Test
    void whatIsNotOnePitchTrackIsRefused() {
        assertThatThrownBy(() -> read(ANNOTATOR + "\"c.wav\",0.01,100\n"))
                .hasMessageContaining("line 5: 'c.wav' starts another recording");
        assertThatThrownBy(() -> read(",time,f0\n0,0,100\n1,0.01,100\nTotal,0.01,200\n"))
                .hasMessageContaining("line 4: 'Total'");
        assertThatThrownBy(() -> read(SVL.replace("dimensions=\"2\"", "dimensions=\"3\"")))
                .hasMessageContaining("notes");
        assertThatThrownBy(() -> read(SVL.replace("Hz", "dB"))).hasMessageContaining("'dB'");
        assertThatThrownBy(() -> read(SVL.replace("</sv>", ""))).hasMessageContaining("not valid XML");
        assertThatThrownBy(() -> read(SVL.replace("visualiser>", "visualiser [<!ENTITY a \"b\">]>")))
                .hasMessageContaining("document type");
        assertThatThrownBy(() -> read(jams("0:0=100 0:10=100", "0:0=101 0:10=101")))
                .hasMessageContaining("at once most of the time");
    }

    @Test
    void aChangeOfIndexEndsAContourEvenIfAPointIsUnvoiced() {
        assertThat(brief(read(jams("0:10=100 0:20=-101 0:30=102 1:60=200 1:70=201"))))
                .isEqualTo("0=0 10=100 20=-101 30=102 40=0 50=0 60=200 70=201 80=0");
    }

    @Test
    void whereAStringRingsOnTheLaterNoteIsKeptButNotScored() {
        Track track = read(GUITAR);

        assertThat(brief(track)).isEqualTo("0=0 10=100 20=101 30=200 40=201 50=0 60=0 70=110 80=0");
        assertThat(IntStream.range(0, track.size()).filter(row -> track.column(row, 0) == 0))
                .containsExactly(3);
    }

    @Test
    void oneUnvoicedRowDoesNotBridgeASilenceButCornersAreJoined() {
        String grid = IntStream.range(0, 40)
                .mapToObj(row -> (row < 20 ? row : row + 100) / 100.0 + "," + (row == 5 ? 0 : 200) + "\n")
                .collect(joining());

        assertThat(read(grid).size()).isEqualTo(141);
        assertThat(read(grid).isVoiced(70)).isFalse();
        assertThat(brief(read("0,0\n0.01,100\n0.02,100\n0.9,200\n0.91,0\n")))
                .isEqualTo("0=0 10=100 20=100 900=200 910=0");
    }

    @ParameterizedTest
    @CsvSource({
        "10161_chorus.pv, NaN, 0.048",
        "renamed.pv, 3.2, 0.048",
        "amy_1_01.pv, NaN, 0.04",
        "10161_chorus.pv, 2.02, 0.04"
    })
    void theRecordingsLengthOrElseTheNameTellsIkalaFromMir1k(String name, double seconds, double secondRowSeconds) {
        Track track =
                TrackFiles.read(file(name, "57\n".repeat(100)), ReadOptions.DEFAULT.withDurationSeconds(() -> seconds));

        assertThat(track.timeSeconds(1)).isEqualTo(secondRowSeconds);
    }

    @ParameterizedTest
    @CsvSource({"a.pv, 57", "a.f0ref, 200", "ref_a.f0, 200 1 9 0.9"})
    void aGuessedHopThatTheRecordingContradictsIsRefused(String name, String row) {
        TextFile text = file(name, (row + "\n").repeat(100));

        assertThatThrownBy(() -> TrackFiles.read(text, ReadOptions.DEFAULT.withDurationSeconds(() -> 0.5)))
                .hasMessageContainingAll("suggests a hop", "0.50 s", "--hop");
    }
}

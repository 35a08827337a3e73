package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Tracks;
import org.pitchbench.reference.shared.track.MarkFiles;

class OverwriteTest {
    private static final Track TRUTH =
            Track.builder(List.of()).add(0, 123).add(0.01, 124).add(0.02, 0).build();

    @TempDir
    Path folder;

    private Path tone(String name) {
        WavWriter.write16(folder.resolve(name), Tones.rich(8000, 0.15, time -> 200), 8000);
        return folder.resolve(name);
    }

    /** Each ending in a random layout, and in our own writing where we have one, since that is harder to tell. */
    @ParameterizedTest
    @CsvSource({
        ".f0.csv, track",
        ".f0.tsv, track",
        ".f0.txt, track",
        ".f0.mirex, track",
        "_f0.csv, track",
        ".f0, track",
        ".PitchTier, track",
        ".f0.jams, track",
        ".f0.est, track",
        ".f0.lab, track",
        ".f0.json, track",
        ".csv, track",
        ".jams, track",
        ".est, track",
        ".tsv, track",
        ".txt, track",
        ".mirex, track",
        ".gci.csv, marks",
        ".PointProcess, marks",
        ".pm, marks",
        ".f0ref, other",
        ".pv, other",
        ".f0.Corrected, other",
        ".fx, other",
        ".Pitch, other",
        ".svl, other",
        ".f0.svl, other",
        ".csv, other",
        ".F0.CSV, other",
        ".notes.csv, other",
        ".notes, other",
        ".mid, other"
    })
    void noCommandChangesAReference(String ending, String kind) throws IOException {
        Random random = new Random(ending.hashCode());
        Path audio = tone(List.of("c", "c/wav", "c/Audio").get(random.nextInt(3)) + "/ann/a.wav");
        Path reference =
                folder.resolve(List.of("c", "c/ref", "c/annotations/f0").get(random.nextInt(3)) + "/ann/a" + ending);
        switch (kind) {
            case "track" -> Tracks.write(reference, TRUTH);
            case "marks" -> MarkFiles.write(reference, new double[] {0.01, 0.03}, 0.15);
            default -> WholeFile.writeString(reference, "what someone labelled");
        }
        assertThat(Corpora.open(folder.resolve("c")).entries()).hasSize(1);
        byte[] labelled = Files.readAllBytes(reference);
        Path other = Files.writeString(folder.resolve("other.csv"), "0,100\n0.01,101\n");
        Path link = Files.createSymbolicLink(folder.resolve("link"), reference);
        String format = List.of("csv", "mirex", "pitchtier", "jams", "est").get(random.nextInt(5));

        for (Object[] call : new Object[][] {
            {"track", "-e", "yin", audio, "-o", reference},
            {"track", "-e", "yin", audio, "-o", link, "--format", format},
            {"track", "-e", "yin", audio, "--summary", reference},
            {"convert", other, "-o", reference, "--format", format},
            {"marks", audio, "-o", reference},
            {"notes", "-e", "yin", audio, "-o", reference},
            {"measure", "-e", "yin", audio, "-o", reference},
            {"spectrum", audio, "-o", reference}
        }) {
            assertThat(Answer.call(call).status()).as("%s", List.of(call)).isEqualTo(Exit.WRONG_CALL);
        }
        for (String each : List.of("csv", "mirex", "pitchtier", "jams", "est")) {
            Answer.call(
                    "track",
                    "-e",
                    "yin",
                    audio.resolveSibling(""),
                    "-o",
                    reference.resolveSibling(""),
                    "--format",
                    each);
        }
        for (String each : List.of("csv", "mid")) {
            Answer.call(
                    "notes",
                    "-e",
                    "yin",
                    audio.resolveSibling(""),
                    "-o",
                    reference.resolveSibling(""),
                    "--format",
                    each);
        }
        assertThat(reference).hasBinaryContent(labelled);
    }

    @ParameterizedTest
    @CsvSource({
        "truth.dat, 0 100|0.01 101",
        "truth, 0 100|0.01 101",
        "bare.txt, 100|101|0",
        "sung.txt, onset offset midi|0.1 0.5 60",
        "a.TextGrid, labels"
    })
    void anothersLabelsAreKeptUnderAnyNameAndInAnyFolder(String name, String lines) throws IOException {
        Path labels = Files.writeString(folder.resolve(name), lines.replace('|', '\n'));

        for (String command : List.of("track", "notes", "measure")) {
            assertThat(Answer.call(command, "-e", "yin", tone("in/a.wav"), "-o", labels)
                            .status())
                    .as(command)
                    .isEqualTo(Exit.WRONG_CALL);
        }
        assertThat(labels).hasContent(lines.replace('|', '\n'));
    }

    @Test
    void aMadeReferenceCanBeMadeAgainUntilSomeoneCorrectsIt() throws IOException {
        tone("in/a.wav");
        Object[] call = {"reference", folder.resolve("in"), "--from", "consensus", "-o", folder.resolve("made")};
        assertThat(Answer.call(call).status()).isZero();
        assertThat(Answer.call(call).status()).isZero();

        Path corrected = Files.writeString(folder.resolve("made/a.f0.csv"), "time,f0\n0,199\n");

        assertThat(Answer.call(call).err()).contains("would be read as a reference");
        assertThat(corrected).hasContent("time,f0\n0,199\n");
    }

    @ParameterizedTest
    @CsvSource({
        "track, -o, a.PitchTier, --hop, 5",
        "track, -o, a.f0.csv, --hop, 5",
        "track, --summary, all.csv, --max, 150",
        "marks, -o, a.gci.csv, --max, 150",
        "marks, -o, a.pm, --max, 150",
        "notes, -o, a.csv, --max, 150",
        "notes, -o, a.mid, --max, 150",
        "measure, -o, a.csv, --max, 150",
        "track, -o, a.npy, --hop, 5",
        "track, --plot, a.svg, --hop, 5",
        "spectrum, -o, a.csv, --hop, 20"
    })
    void ourOutputsApartFromTheirRecordingsAreReplaced(
            String command, String option, String name, String other, String value) {
        Object[] call = {
            command, tone("in/a.wav"), option, folder.resolve("out").resolve(name)
        };

        assertThat(Answer.call(call).status()).isZero();
        assertThat(Answer.call(call, other, value).status()).isZero();
    }

    @Test
    void aRunIsReplacedOnlyByItsOwnCommand() {
        PhraseCorpus scoring = new PhraseCorpus(folder);
        scoring.compare("-e", "yin");
        assertThat(scoring.compare("-e", "mpm").status()).isZero();

        Answer speed = Answer.call("speed", "-e", "yin", "-o", scoring.output);

        assertThat(speed.status()).isEqualTo(Exit.WRONG_CALL);
        assertThat(speed.err()).contains("holds the report of 'compare'", "--overwrite");
        assertThat(scoring.f1("mpm")).isGreaterThan(0.8);
    }
}

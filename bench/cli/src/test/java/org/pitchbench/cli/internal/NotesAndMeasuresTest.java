package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchbench.cli.internal.Answer.call;
import static org.pitchbench.engine.testing.Tones.joined;
import static org.pitchbench.engine.testing.Tones.rich;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.engine.shared.audio.WavWriter;

class NotesAndMeasuresTest {
    private static final int RATE_HZ = 16_000;
    private static final String LABELS = "0.2 0.7 57\n0.7 1.2 62\n";

    @TempDir
    Path folder;

    private Path songs;

    @BeforeEach
    void writeCorpus() throws IOException {
        songs = Files.createDirectory(folder.resolve("songs"));
        float[] rest = new float[RATE_HZ / 5];
        for (String name : new String[] {"a", "b"}) {
            WavWriter.write16(
                    songs.resolve(name + ".wav"),
                    joined(rest, rich(RATE_HZ, 1, t -> t < 0.5 ? 220 : 293.66), rest),
                    RATE_HZ);
            Files.writeString(songs.resolve(name + ".txt"), LABELS);
        }
    }

    @Test
    void notesOfAFolderScoreAgainstItsLabelsAsCsvAndAsMidi() {
        for (String format : new String[] {"csv", "mid"}) {
            Path out = folder.resolve(format);
            assertThat(call("notes", songs, "-e", "yin", "-o", out, "--format", format)
                            .status())
                    .isZero();
            assertThat(call("score", "--notes", "--json", songs, out).out())
                    .contains("\"onset_pitch_offset_f1\":1.0", "\"recordings\":2");
        }
        assertThat(folder.resolve("csv/a.csv")).content().startsWith("onset,offset,f0,midi,note,cents\n");
    }

    @Test
    void aMissingEstimateCountsAgainstTheScore() {
        call("notes", songs.resolve("a.wav"), "-e", "yin", "-o", folder + "/out/");
        Answer scored = call("score", "--notes", "--json", songs, folder.resolve("out"));
        assertThat(scored.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(scored.out()).contains("\"onset_recall\":0.5");
    }

    @Test
    void compareRanksTrackersByTheirNotesAndIgnoresOurOwn() throws IOException {
        assertThat(call("notes", songs, "-e", "yin", "-o", songs).status()).isZero();
        Files.writeString(songs.resolve("b.txt"), LABELS + "1.3 1.4 70\n");
        Answer compared = call("compare", "--corpus", songs, "-e", "yin", "--no-timing", "-o", folder.resolve("run"));
        assertThat(compared.out()).containsPattern("yin +songs +5 +4 +88.9 +88.9 +88.9");
        assertThat(folder.resolve("run/notes.csv")).content().contains("yin,songs,clean,0.888889,1,0.8,");
    }

    @Test
    void replacesItsOwnOutputButNeverLabels() {
        for (String name : new String[] {"a.mid", "a.mid", "a.csv", "a.csv"}) {
            assertThat(call("notes", songs.resolve("a.wav"), "-e", "yin", "-o", songs.resolve(name))
                            .status())
                    .isZero();
        }
        assertThat(call("notes", songs.resolve("a.wav"), "-o", songs.resolve("a.txt"))
                        .status())
                .isEqualTo(Exit.WRONG_CALL);
        assertThat(songs.resolve("a.txt")).hasContent(LABELS);
    }

    @Test
    void measureGoesOnPastAMissingTierAndKeepsLabelsText() throws IOException {
        String grid = "\"ooTextFile\"\n\"TextGrid\"\n0 1 <exists> 1 \"IntervalTier\" \"v\" 0 1 1 0.3 0.6 \"=1+1\"\n";
        Files.writeString(songs.resolve("a.TextGrid"), grid.replace("\"v\"", "\"words\""));
        Files.writeString(songs.resolve("b.TextGrid"), grid);
        Answer measured = call("measure", songs, "-e", "yin", "--tier", "v", "--points", 2);
        assertThat(measured.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(measured.err()).contains("a.TextGrid: has no tier 'v'", "'words'");
        assertThat(measured.out())
                .hasLineCount(2)
                .contains("hnr_db,vibrato_hz,vibrato_cents,f0_1,f0_2\nb,'=1+1,0.3000,0.6000,0.300,1.0000,220.");
        assertThat(call("measure", songs, "--tier", "v", "-o", songs.resolve("b.TextGrid"))
                        .status())
                .isEqualTo(Exit.WRONG_CALL);
    }
}

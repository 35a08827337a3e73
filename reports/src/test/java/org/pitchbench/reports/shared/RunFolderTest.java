package org.pitchbench.reports.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.SampleRun;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.RecordingCounts;

class RunFolderTest {
    private static final Path STORED = Needs.projectRoot().resolve("reports/src/test/resources/run-version-1");

    @TempDir
    Path folder;

    @Test
    void readsBackWhatItWrote() {
        Run run = SampleRun.whole();
        RunFolder.write(folder, run);
        assertThat(RunFolder.read(folder)).isEqualTo(run);
        assertThat(folder.resolve("run.json"))
                .content(UTF_8)
                .contains("\"version\" : 3", "0123456789ab", "\"kernel\" : \"vector\"", "\"bootstrap\" : 7");
    }

    @Test
    void aFolderOfVersionOneStillOpens() throws IOException {
        Files.copy(STORED.resolve("results.json"), folder.resolve("results.json"));
        Run run = RunFolder.read(folder);
        assertThat(run.accuracy().ranking().get(1).pooled().f1()).isEqualTo(0.8);
        assertThat(run.accuracy().ranking().get(1).pooled().get("gross_pitch_error"))
                .isNaN();
        assertThat(run.accuracy().details().get(0).contours().get(0).errors()).startsWith(FrameError.OCTAVE);
        assertThat(RunFolder.redraw(folder)).content(UTF_8).contains("warp is the most accurate", "400 × 384");
    }

    @Test
    void aFolderOfVersionTwoGetsCountsThatGiveItsScoresAgain() {
        Run run = RunFolder.read(STORED.resolveSibling("run-version-2"));
        Map<Cell, List<RecordingCounts>> counts =
                RecordingCounts.byCell(run.accuracy().recordings());

        assertThat(run.accuracy().toleranceCents()).isEqualTo(20);
        assertThat(run.accuracy().cells()).hasSize(2).allSatisfy(row -> {
            assertThat(RecordingCounts.pooled(counts.get(row.cell())).score(Score.F1))
                    .isCloseTo(row.pooled().f1(), within(1e-12));
            assertThat(row.f1Interval().exists()).isTrue();
        });
        assertThat(run.accuracy().recordings().get(0).counts().score(Score.GROSS_PITCH_ERROR))
                .as("unknown, not 0")
                .isNaN();
        assertThat(run.diagnoses()).hasSize(2);
        RunFolder.write(folder, run);
        assertThat(RunFolder.read(folder)).isEqualTo(run);
    }

    @Test
    void aNewRunLeavesNothingStaleAndKeepsOtherFiles() throws IOException {
        RunFolder.write(folder, SampleRun.whole());
        for (String name : List.of("jmh.json", "gate.xml", "notes.txt")) {
            Files.writeString(folder.resolve(name), "x");
        }
        RunFolder.write(folder, Run.of(SampleRun.ORIGIN));
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("index.html", "summary.md", "run.json", "results.json", "notes.txt");
    }

    @ParameterizedTest
    @CsvSource({"index.html", "run.json", "results.json", "files.csv"})
    void refusesToReplaceSomeoneElsesFile(String name) throws IOException {
        Files.writeString(folder.resolve(name), "{\"version\": 1}");
        assertThatThrownBy(() -> RunFolder.write(folder, SampleRun.whole()))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining(name);
        assertThat(folder.resolve(name)).hasContent("{\"version\": 1}");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void refusesAFileAsTheFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "mine");
        assertThatThrownBy(() -> RunFolder.prepare(file.resolve("run"))).hasMessageContaining("out is not a folder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
                    "version":1 # "version":4             # has format version 4
                    pitchbench-run # other # is not a pitchbench run
                    "commit":"0123456789ab" # "commit":null # is damaged
                    "method": # "other": # is damaged
                    "f1":0.9 # "f1":null # is damaged
                    "cpuMsPerSecond":12.0 # "cpuMsPerSecond":null # is damaged
                    "OCTAVE", # ' ' # is damaged
                    "rateHz":8000 # "rateHz":0 # is damaged
                    "pcm16":" # "pcm16":"! # is damaged
                    (?s)"speed".* # ' ' # cut short
                    """)
    void damageIsNamed(String pattern, String replacement, String message) throws IOException {
        String stored = Files.readString(STORED.resolve("results.json"));
        Files.writeString(folder.resolve("results.json"), stored.replaceFirst(pattern, replacement));
        assertThatThrownBy(() -> RunFolder.redraw(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("results.json", message);
        assertThat(folder.resolve("index.html")).doesNotExist();
    }
}

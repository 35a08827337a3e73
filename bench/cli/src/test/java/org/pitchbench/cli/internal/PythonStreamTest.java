package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.LiveRow.Figure;

class PythonStreamTest {
    /** It gives a row 40 ms after its time, and misbehaves live on the first recording that it gets. */
    private static final String STREAM = """
        import pathlib, time
        def track(samples, rate, fmin, fmax, hop):
            return [0, hop], [150, 150]
        class Stream:
            delay = 0.01
            def __init__(self, rate, fmin, fmax, hop, mood="good"):
                self.rate, self.hop, self.mood, self.pushed, self.rows = rate, hop, mood, 0, 0
            def push(self, samples):
                self.pushed += len(samples)
                mark = pathlib.Path(__file__).with_name(self.mood)
                if self.rate == 8000 and self.rows == 9 and not mark.exists():
                    mark.touch()
                    if self.mood == "hangs": time.sleep(600)
                    if self.mood == "throws": raise ValueError("out of luck")
                    if self.mood == "falls": return [0], [150]
                first = self.rows
                while round((self.rows * self.hop + 0.04) * self.rate) <= self.pushed:
                    self.rows += 1
                return [row * self.hop for row in range(first, self.rows)], [150] * (self.rows - first)
        """;

    @TempDir
    Path folder;

    @Test
    void aStreamThatMisbehavesCostsOneRecording() {
        PythonWith.modules("numpy");
        PhraseCorpus scoring = new PhraseCorpus(folder);

        // With this range, no register of the steps is run.
        Answer answer = scoring.compare(
                "--live",
                "--python",
                scoring.write("mine.py", STREAM),
                "-e",
                "mine:mood=hangs|throws|falls",
                "--threads",
                1,
                "--time-limit",
                2,
                "--min",
                111,
                "--max",
                200);

        assertThat(answer.err())
                .contains(
                        "was run live, and timed out after 2 s",
                        "ValueError at mine.py:14: out of luck",
                        "must not fall")
                .contains("It declares a delay of 10 ms, but a row waited for 35 ms.");
        assertThat(scoring.run().live())
                .filteredOn(row -> row.kind() == LiveRow.Kind.TEST_SET)
                .hasSize(3)
                .allSatisfy(row -> {
                    assertThat(row.get(Figure.FAILED_RECORDINGS)).isEqualTo(1);
                    assertThat(row.get(Figure.DELAY_MS)).isEqualTo(35);
                });
    }

    @Test
    void aClassAloneServesOfflineAndAFunctionAloneIsOfflineOnly() throws IOException {
        PythonWith.modules("numpy");
        PhraseCorpus scoring = new PhraseCorpus(folder);
        Path stream = scoring.write("stream.py", STREAM.replace("def track", "def unused"));
        Path whole = scoring.write("whole.py", STREAM.replace("class Stream", "class Unused"));

        assertThat(scoring.compare(
                                "--live",
                                "--python",
                                stream,
                                "--python",
                                whole,
                                "--threads",
                                1,
                                "--min",
                                111,
                                "--max",
                                200)
                        .status())
                .isZero();

        assertThat(scoring.f1("stream")).isPositive();
        assertThat(Files.readAllLines(scoring.output.resolve("live.csv")))
                .anyMatch(line -> line.matches("whole,phrases,clean,+offline only"))
                .anyMatch(line -> line.startsWith("stream,phrases,clean,0."));
    }
}

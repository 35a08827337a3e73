package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.accuracy.internal.worker.PythonHost;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.reference.Tracks;
import org.pitchbench.reports.shared.data.ScoreRow;

class PythonEstimatorTest {
    private static final String TRACKER = """
        from pathlib import Path
        import numpy as np
        from helper import FRAME
        with open(Path(__file__).parent / "loads", "a") as log:
            print(file=log)
        def track(samples, rate, fmin, fmax, hop, threshold=0.9):
            print("chatter")
            size, step, shortest = int(FRAME * rate), round(hop * rate), int(rate / fmax)
            frames = np.lib.stride_tricks.sliding_window_view(np.pad(samples, size // 2), size)[::step]
            lags = np.fft.irfft(abs(np.fft.rfft(frames, 2 * size)) ** 2)[:, :size]
            best = lags[:, shortest:].argmax(axis=1) + shortest
            strength = lags[np.arange(len(best)), best] / (lags[:, 0] + 1e-3)
            return np.arange(len(best)) * step / rate, np.where(strength > threshold, rate / best, np.nan), strength
        """;

    @TempDir
    Path folder;

    PhraseCorpus scoring;
    Path file;

    @BeforeEach
    void writeTracker() {
        scoring = new PhraseCorpus(folder);
        scoring.write("helper.py", "FRAME = 0.04\n");
        file = scoring.write("mine.py", TRACKER);
    }

    @Test
    void theJarCarriesEveryFileOfTheHost() throws IOException {
        Path source = Needs.projectRoot().resolve("python/src");
        try (Stream<Path> files = Files.walk(source.resolve("pitchbench_worker"))) {
            assertThat(files.map(each -> source.relativize(each).toString().replace('\\', '/'))
                            .filter(name -> name.endsWith(".py")))
                    .containsExactlyInAnyOrderElementsOf(PythonHost.sources().keySet());
        }
    }

    @Test
    void aGridLoadsOnceAndIsCachedUntilAnImportedModuleChanges() throws IOException {
        PythonWith.modules("numpy");
        Object[] call = {"--python", file, "-e", "mine:threshold=0.4|0.999", "--threads", 1};

        assertThat(scoring.compare(call).status()).isZero();
        assertThat(scoring.f1("mine:threshold=0.4")).isGreaterThan(0.8);
        assertThat(scoring.f1("mine:threshold=0.999")).isLessThan(0.1);
        assertThat(Files.readAllLines(folder.resolve("loads"))).hasSize(1);
        assertThat(scoring.compare(call).err()).contains("Took 6 tracks");

        scoring.write("helper.py", "FRAME = 0.05\n");
        assertThat(scoring.compare(call).err()).doesNotContain("Took");
        assertThat(folder.resolve("__pycache__")).doesNotExist();
    }

    @Test
    void voicedRowsAloneScoreAsTheWholeTrackDoesByEveryRoute() throws IOException {
        PythonWith.modules("numpy");
        String times = "[t / 100 for t in range(20, 80) if not 40 <= t < 60]";
        Path sparse = scoring.write(
                "sparse.py", "def track(samples, rate, fmin, fmax, hop):\n    return " + times + ", [150] * 40\n");
        Track.Builder whole = Track.builder(List.of());
        Track.Builder voiced = Track.builder(List.of());
        StringBuilder plain = new StringBuilder();
        for (int row = 0; row <= 100; row++) {
            boolean sounds = row >= 20 && row < 80 && (row < 40 || row >= 60);
            whole.add(row / 100.0, sounds ? 150 : 0);
            if (sounds) {
                voiced.add(row / 100.0, 150);
                plain.append(row / 100.0).append(",150\n");
            }
        }
        for (int i = 0; i < PhraseCorpus.RECORDINGS; i++) {
            Tracks.write(folder.resolve("whole").resolve(PhraseCorpus.name(i) + ".csv"), whole.build());
            Tracks.write(folder.resolve("own").resolve(PhraseCorpus.name(i) + ".csv"), voiced.build());
            WholeFile.writeString(folder.resolve("plain").resolve(PhraseCorpus.name(i) + ".csv"), plain.toString());
        }

        scoring.compare(
                "--python",
                sparse,
                "--tracks",
                "whole=" + folder.resolve("whole"),
                "--tracks",
                "own=" + folder.resolve("own"),
                "--tracks",
                "plain=" + folder.resolve("plain"));
        assertThat(scoring.run().accuracy().ranking())
                .hasSize(4)
                .extracting(ScoreRow::pooled)
                .containsOnly(scoring.run().accuracy().ranking().get(0).pooled());
        // Python's score writes arrays in our own format.
        assertThat(Answer.call("score", scoring.corpus, folder.resolve("own")).out())
                .isEqualTo(Answer.call("score", scoring.corpus, folder.resolve("whole"))
                        .out());
        assertThat(Answer.call("track", scoring.corpus.resolve(PhraseCorpus.name(0) + ".wav"), "--python", sparse)
                        .out())
                .contains("\n0.500000,0");
    }

    @Test
    void itsKeywordArgumentsCanBeTuned() {
        PythonWith.modules("numpy");
        Answer answer =
                Answer.call("tune", "--python", file, "--corpus", scoring.corpus, "--evaluations", 9, "--threads", 1);

        String best = answer.out().lines().reduce((first, second) -> second).orElseThrow();
        assertThat(best).startsWith("mine:threshold=");
        assertThat(Double.parseDouble(best.substring(best.indexOf('=') + 1))).isLessThan(0.9);
    }
}

package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.accuracy.shared.worker.PythonHost;
import org.pitchbench.engine.testing.Needs;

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
    void itsKeywordArgumentsCanBeTuned() {
        PythonWith.modules("numpy");
        Answer answer =
                Answer.call("tune", "--python", file, "--corpus", scoring.corpus, "--evaluations", 9, "--threads", 1);

        String best = answer.out().lines().reduce((first, second) -> second).orElseThrow();
        assertThat(best).startsWith("mine:threshold=");
        assertThat(Double.parseDouble(best.substring(best.indexOf('=') + 1))).isLessThan(0.9);
    }
}

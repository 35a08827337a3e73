package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Tones;

/** What only a process of its own can show. */
@EnabledOnOs(OS.LINUX)
class ConsoleTest {
    @TempDir
    Path folder;

    private ProcessBuilder command(String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.pitchbench.cli.Main"));
        words.addAll(List.of(arguments));
        return new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
    }

    @Test
    void aFullStandardOutputIsAFailure() throws Exception {
        Files.writeString(folder.resolve("a.csv"), "time,f0\n0,100\n0.01,100\n");

        Process score = command("score", "a.csv", "a.csv")
                .redirectOutput(new File("/dev/full"))
                .start();

        assertThat(score.waitFor()).isEqualTo(Exit.BAD_INPUT);
        assertThat(folder.resolve("errors")).content().contains("standard output: cannot be written");
    }

    @Test
    void anInterruptedBatchLeavesOnlyWholeFilesAndBlamesNothing() throws Exception {
        Path tone = folder.resolve("in/a.wav");
        WavWriter.write16(tone, Tones.rich(8000, 0.2, time -> 200), 8000);
        for (int copy = 0; copy < 1000; copy++) {
            Files.createLink(folder.resolve("in/b" + copy + ".wav"), tone);
        }
        Process batch = command("track", "in", "-e", "yin", "--threads", "8", "-o", "out")
                .start();
        while (batch.isAlive() && !Files.exists(folder.resolve("out/b10.csv"))) {
            Thread.sleep(2);
        }

        batch.destroy();

        assertThat(batch.waitFor()).as("ended by SIGTERM").isEqualTo(128 + 15);
        assertThat(folder.resolve("errors")).content().doesNotContain("cannot be written", "Exception");
        assertThat(folder.resolve("out").toFile().listFiles())
                .allSatisfy(
                        file -> assertThat(file).hasExtension("csv").content().hasLineCount(21));
    }
}

package org.pitchbench.engine.shared.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.InputException;
import org.pitchbench.engine.testing.Needs;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");

        assertThatThrownBy(() -> WholeFile.writeBytes(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.csv", "No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), file);

        WholeFile.writeString(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }

    @Test
    void aPipeIsWrittenAndNotReplaced() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder(Needs.program("mkfifo").toString(), pipe.toString())
                        .start()
                        .waitFor())
                .isZero();

        CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> WholeFile.writeString(pipe, "rows"));

        try (InputStream in = Files.newInputStream(pipe)) {
            assertThat(new String(in.readNBytes(4), UTF_8)).isEqualTo("rows");
        }
        writing.get(60, TimeUnit.SECONDS);
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    void aDestinationIsCheckedWithoutLeavingAnything() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");

        WholeFile.requireWritable(file);
        WholeFile.requireWritable(folder.resolve("new/deep/b.csv"));

        assertThatThrownBy(() -> WholeFile.requireWritable(file.resolve("b.csv")))
                .hasMessageContaining("is a file");
        assertThatThrownBy(() -> WholeFile.requireWritable(folder)).hasMessageContaining("is a folder");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
        assertThat(file).hasContent("old");
    }
}

package org.pitchbench.engine.shared.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        assertThatThrownBy(() -> WholeFile.writeText(file, out -> {
                    out.write("x".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.csv", "No space left");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
        assertThat(file).hasContent("old");
    }

    @Test
    void anInputIsKnownUnderAnotherName() throws IOException {
        Path input = Files.writeString(folder.resolve("a.wav"), "");
        Path link = Files.createSymbolicLink(folder.resolve("b.csv"), input);
        assertThatThrownBy(() -> WholeFile.refuseOverwriting(input, link)).isInstanceOf(SettingsException.class);
    }

    @Test
    void aRoundedNumberIsWhatItsTextParsesTo() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(9) - 4);
            int places = random.nextInt(7);
            assertThat(Double.parseDouble(Decimals.fixed(value, places))).isEqualTo(Decimals.round(value, places));
        }
        assertThat(Decimals.fixed(-0.00001, 3)).isEqualTo("0.000");
        assertThat(Decimals.fixed(1.005e-2, 5)).isEqualTo("0.01005");
    }
}

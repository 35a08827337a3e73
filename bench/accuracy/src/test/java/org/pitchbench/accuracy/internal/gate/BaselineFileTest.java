package org.pitchbench.accuracy.internal.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.testing.Mutations;

class BaselineFileTest {
    private static final String PLAIN = """
            # pitchbench accuracy baseline (format 1)
            variant,corpus,condition,frames,f1
            (tolerance),,,,0.005
            "yin:a=1,b=2",tones,clean,100,0.9
            """;

    @TempDir
    Path folder;

    private BaselineFile read(String text) throws IOException {
        return BaselineFile.read(Files.writeString(folder.resolve("accuracy.csv"), text));
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t"})
    void aSpreadsheetMaySeparateReorderAndAddRemarks(String separator) throws IOException {
        String saved = """
                # pitchbench accuracy baseline (format 1);;;;;
                F1;corpus;remarks;variant;frames;condition
                0,9;tones;checked;yin:a=1,b=2;100;clean
                0,005;;;(tolerance);;
                """;

        assertThat(read(saved.replace(";", separator))).isEqualTo(read(PLAIN));
    }

    @Test
    void aMisspeltScoreOrARowOfUnitsIsRefused() {
        assertThatThrownBy(() -> read(PLAIN.replace("f1", "f2"))).hasMessageContaining("'f2' is no score");
        assertThatThrownBy(() -> read(PLAIN + "-,,,,-")).hasMessageContaining("line 5: lacks one of");
    }

    @Test
    void aMutantIsReadOrRefused() throws IOException {
        Mutations.survive(
                "baseline",
                PLAIN.getBytes(UTF_8),
                bytes -> BaselineFile.read(Files.write(folder.resolve("accuracy.csv"), bytes)));
    }
}

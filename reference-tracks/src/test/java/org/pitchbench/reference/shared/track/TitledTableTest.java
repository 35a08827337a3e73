package org.pitchbench.reference.shared.track;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.testing.Mutations;
import org.pitchbench.reference.shared.TextFile;

class TitledTableTest {
    private static final String GOOD = "# a comment\nvariant,frames,f1\n\"a:x=1,y=2\",1200,0.95\nb,7,\n";

    private static List<String> rows(TextFile file) {
        return new TitledTable(file, List.of("variant", "frames", "f1"), "Restore it")
                .entries().stream()
                        .map(row -> row.text("variant") + " " + row.count("frames") + " " + row.number("f1"))
                        .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GOOD,
                "\"# a comment\";;\r\nVariant;Frames;F1\r\na:x=1,y=2;1200;0,95\r\n;;\r\nb;7;\r\n",
                "f1\tvariant\tframes\t\n9.5E-01\ta:x=1,y=2\t1200\t\n\tb\t7\t\n",
                ",variant,frames,f1\n0,\"a:x=1,y=2\",1200.0,.95\n1,b,7,NaN\n"
            })
    void aSpreadsheetsSavingChangesNothing(String text) {
        assertThat(rows(Texts.file("take", text))).containsExactly("a:x=1,y=2 1200.0 0.95", "b 7.0 NaN");
    }

    @Test
    void whatIsAmbiguousOrCutIsRefusedWithItsLine() {
        assertThatThrownBy(() -> rows(Texts.file("take", GOOD.replace("1200", "\"1,200\""))))
                .hasMessageContaining("line 3: '1,200' is ambiguous");
        assertThatThrownBy(() -> rows(Texts.file("take", GOOD + "c,8"))).hasMessageContaining("line 5: has 2 cells");
        assertThatThrownBy(() -> rows(Texts.file("take", GOOD + "Total,1207,0.95")))
                .hasMessageContaining("line 5: is a total");
    }

    @Test
    void aMutantIsReadOrRefused() throws IOException {
        Mutations.survive("table", GOOD.getBytes(UTF_8), bytes -> rows(TextFile.of("take", bytes)));
    }
}

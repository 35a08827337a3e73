package org.pitchbench.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.testing.Mutations;
import org.pitchbench.engine.voice.Stretch;

class TextGridsTest {
    private static final String LONG = """
        File type = "ooTextFile"
        Object class = "TextGrid"

        xmin = 0
        xmax = 2
        tiers? <exists>
        size = 2
        item []:
            item [1]:
                class = "TextTier"
                name = "tones"
                xmin = 0
                xmax = 2
                points: size = 1
                points [1]:
                    number = 0.7
                    mark = "H*"
            item [2]:
                class = "IntervalTier"
                name = "syllables"
                xmin = 0
                xmax = 2
                intervals: size = 3
                intervals [1]:
                    xmin = 0
                    xmax = 5e-01
                    text = " "
                intervals [2]:
                    xmin = 0.5
                    xmax = 1
                    text = "媽 ɑ̃"
                intervals [3]:
                    xmin = 1
                    xmax = 2
                    text = "say ""3""!
        again"
        """;
    private static final String SHORT = LONG.replaceAll("(?m)^(?!File|Object).* = |^.*:\n|tiers\\? ", "");
    private static final List<Stretch> LABELLED =
            List.of(new Stretch("媽 ɑ̃", 0.5, 1), new Stretch("say \"3\"!\nagain", 1, 2));

    @TempDir
    Path folder;

    private List<Stretch> read(byte[] bytes, String tier) throws IOException {
        return TextGrids.read(Files.write(folder.resolve("a.TextGrid"), bytes), tier);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void readsBothFormsInEachEncoding(String encoding) throws IOException {
        assertThat(read(LONG.getBytes(Charset.forName(encoding)), "syllables")).isEqualTo(LABELLED);
        assertThat(read(SHORT.replace("\n", "\r\n").getBytes(Charset.forName(encoding)), "2"))
                .isEqualTo(LABELLED);
    }

    @Test
    void listsTheTiersThatWouldServe() {
        assertThatThrownBy(() -> read(LONG.getBytes(UTF_8), "words"))
                .hasMessageContainingAll("has no tier 'words'", "'syllables'");
        assertThatThrownBy(() -> read(LONG.getBytes(UTF_8), "tones")).hasMessageContaining("holds points");
    }

    @Test
    void survivesDamage() throws IOException {
        Mutations.survive("TextGrid", SHORT.getBytes(UTF_8), bytes -> read(bytes, "syllables"));
    }
}

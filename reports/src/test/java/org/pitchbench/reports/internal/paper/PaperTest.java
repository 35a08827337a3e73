package org.pitchbench.reports.internal.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.SettingsException;
import org.pitchbench.reports.shared.data.DiagnosedRun;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;

class PaperTest {
    @TempDir
    Path folder;

    @Test
    void namesStayTextAndFiguresGetTheirSigns() {
        Table table = new Table(
                "",
                List.of("variant", "fine bias (%)"),
                List.of(List.of("[a]_b&\\input{x}\n$~", "-1.5 to +2.0"), List.of("acf-dp", "-")));

        assertThat(Latex.tabular(table, List.of("one\n\\two", "")).lines())
                .containsExactly(
                        "% one \\two",
                        "\\begin{tabular}{lr}",
                        "\\toprule",
                        "variant & \\shortstack[r]{fine\\\\bias (\\%)} \\\\",
                        "\\midrule",
                        "{[}a]\\_b\\&\\textbackslash{}input\\{x\\} \\$\\textasciitilde{} & $-$1.5 to +2.0 \\\\",
                        "acf-dp & -- \\\\",
                        "\\bottomrule",
                        "\\end{tabular}");
    }

    @Test
    void writesAFileForEachTableAndFigureAndReplacesOnlyItsOwn() throws IOException {
        Run run = DiagnosedRun.whole();
        Path paper = folder.resolve("paper");
        List<Path> files = Paper.write(run, paper);

        assertThat(paper.toFile().list())
                .containsExactlyInAnyOrder(
                        "ranking.tex",
                        "by-corpus-clean.tex",
                        "f1-by-test-set.tex",
                        "verdicts.tex",
                        "lost-f1.tex",
                        "held-out-threshold.tex",
                        "accuracy-against-speed.svg",
                        "sliced.svg");
        assertThat(paper.resolve("held-out-threshold.tex"))
                .content(UTF_8)
                .contains("yin & 80.0 & 81.0 & +1.0 & 0.450 and 0.550 & speakers & 0.500");
        assertThat(paper.resolve("by-corpus-clean.tex")).content(UTF_8).contains("RPA", "RCA", "OA", "speech & yin & ");
        assertThat(paper.resolve("sliced.svg"))
                .content(UTF_8)
                .as("in yin's colour")
                .contains("<svg", "rgb(213,94,0)");
        assertThat(Paper.write(run, paper)).isEqualTo(files);

        Files.delete(paper.resolve("ranking.tex"));
        Files.writeString(paper.resolve("verdicts.tex"), "mine");
        assertThatThrownBy(() -> Paper.write(run, paper))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining("verdicts.tex");
        assertThat(paper.resolve("verdicts.tex")).hasContent("mine");
        assertThat(paper.resolve("ranking.tex")).doesNotExist();
    }
}

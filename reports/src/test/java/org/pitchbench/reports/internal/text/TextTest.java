package org.pitchbench.reports.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.SampleRun;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.RecordingCounts;

class TextTest {
    private final Run run = SampleRun.whole();

    @Test
    void sheetsLeaveUndefinedScoresEmptyAndNamesInert() throws IOException {
        StringBuilder csv = new StringBuilder();
        Sheets.accuracy(run.accuracy(), csv);
        assertThat(CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv.toString())).stream()
                        .map(row -> Stream.of(
                                        "variant",
                                        "f1",
                                        "gross_pitch_error",
                                        "fine_bias_cents",
                                        "f1_low",
                                        "cpu_ms_per_second",
                                        "mean_f1")
                                .map(row::get)
                                .collect(Collectors.joining(","))))
                .containsExactly(
                        "warp,0.9,,-1.25,0.88,12,0.89",
                        "yin,0.8,,-1.25,0.75,2,0.79",
                        "'" + SampleRun.AWKWARD + ",0.5,,-1.25,,,0.5");
    }

    @Test
    void everyStartOfAFormulaIsDisarmed() throws IOException {
        RecordingCounts row = new RecordingCounts("@a", "+b", " -c", "d;=e", "=f", "", false, Counts.UNKNOWN);
        Accuracy accuracy =
                new Accuracy(List.of(row), 50, List.of(), "", List.of(), List.of(), List.of(), List.of(), "");
        StringBuilder csv = new StringBuilder();
        Sheets.files(accuracy, csv);
        assertThat(csv).endsWith("\n'@a,'+b,' -c,d;'=e," + ",".repeat(Score.values().length + 1) + "'=f,0\n");
    }

    @Test
    void theHeadlineGivesTheLeadWhicheverWayItWasStored() {
        assertThat(Headline.accuracy(run.accuracy()))
                .isEqualTo("warp is the most accurate, with a pitch F1 of 90.0%: 10.0 points ahead of yin"
                        + " (95% interval 9.0 to 12.0).");
    }

    @Test
    void theHeadlineClaimsNoLeadThatIsNotClear() {
        List<Verdict> verdicts = List.of(
                SampleRun.verdict("warp", "yin", 0.1, Verdict.Outcome.BETTER),
                SampleRun.verdict(SampleRun.AWKWARD, "warp", -0.005, Verdict.Outcome.NO_CLEAR_DIFFERENCE));
        Accuracy level = new Accuracy(
                List.of(), 50, run.accuracy().ranking(), "", List.of(), List.of(), verdicts, List.of(), "");
        assertThat(Headline.accuracy(level))
                .isEqualTo("warp has the highest pitch F1, 90.0%, but no clear difference from " + SampleRun.AWKWARD
                        + ".");
    }

    @Test
    void theSummaryKeepsNamesAsTextAndLeadsWithAFailedGate() {
        assertThat(Summary.markdown(run))
                .containsSubsequence("The gate failed 1 of 1 check.", "| 1 | warp | 90.0 | 88.0 to 92.0 |", "F1 fell")
                .contains("| =1+1\\|\\</script\\>\\<img", "| 85.00 | 80.00 | regressed |", "meets 2");
    }

    @Test
    void theTerminalAlignsColumnsAndDropsControlCharacters() {
        Table table = new Table("", List.of("name", "F1"), List.of(List.of("a\n\033b", "9.5"), List.of("c", "100.0")));
        assertThat(Terminal.table(table)).isEqualTo("name     F1\na  b    9.5\nc     100.0\n");
    }

    @Test
    void shellWordsSurviveAShell() {
        assertThat(Origin.forShell(List.of("-e", "warp:frame=40|60", "it's", "")))
                .isEqualTo("-e 'warp:frame=40|60' 'it'\\''s' ''");
    }
}

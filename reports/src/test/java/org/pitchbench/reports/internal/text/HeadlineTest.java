package org.pitchbench.reports.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.SampleRun;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.ScoreText;

class HeadlineTest {
    private static ScoreRow row(String variant, String corpus, String condition, int recordings) {
        Scores scores = new Scores(Map.of(Score.F1.key(), 0.9));
        return new ScoreRow(variant, corpus, condition, recordings, scores, scores, Double.NaN, Map.of());
    }

    private static Accuracy level(int others, Verdict.Outcome outcome) {
        return new Accuracy(
                List.of(),
                50,
                IntStream.rangeClosed(0, others)
                        .mapToObj(i -> row("v" + i, Verdict.ALL, Verdict.ALL, 1))
                        .toList(),
                "",
                List.of(),
                List.of(),
                IntStream.rangeClosed(1, others)
                        .mapToObj(i -> SampleRun.verdict("v0", "v" + i, 0, outcome))
                        .toList(),
                List.of(),
                "");
    }

    @Test
    void manyTiedVariantsAreCountedAndNotListed() {
        assertThat(Headline.accuracy(level(13, Verdict.Outcome.NO_CLEAR_DIFFERENCE)))
                .isEqualTo(
                        "v0 has the highest pitch F1, 90.0%, but no clear difference from v1 and 12 other variants.");
    }

    @Test
    void whatCouldNotBeToldIsNotCalledATie() {
        assertThat(Headline.accuracy(level(2, Verdict.Outcome.COULD_NOT_TELL)))
                .isEqualTo(
                        "v0 has the highest pitch F1, 90.0%, but the run could not tell how it compares with v1 and v2.");
    }

    @Test
    void aRecordingUnderTwoConditionsIsCountedOnce() {
        List<ScoreRow> cells = List.of(
                row("v", "speech", "clean", 50),
                row("v", "speech", "white:snr=0", 50),
                row("v", "singing", "clean", 21),
                row("v", "singing", "white:snr=0", 21));
        Accuracy accuracy = new Accuracy(
                List.of(),
                50,
                List.of(row("v", Verdict.ALL, Verdict.ALL, 142)),
                "",
                cells,
                List.of(),
                List.of(),
                List.of(),
                "");

        assertThat(Headline.accuracy(accuracy))
                .isEqualTo("v has a pitch F1 of 90.0% on 71 recordings under 2 conditions.");
    }

    @ParameterizedTest
    @CsvSource({"-0.0003, -0.03 to +0.5", "0.0003, +0.03 to +0.5", "-0.0000004, -0.00004 to +0.5", "0, 0.0 to +0.5"})
    void anIntervalShowsOnWhichSideOfZeroItEnds(double low, String text) {
        assertThat(ScoreText.range(new Interval(low, 0.005), ScoreText::points)).isEqualTo(text);
    }

    @Test
    void aVariantWithNoScoreIsNamedAndNotRanked() {
        Scores none = Scores.of(score -> Double.NaN, Double.NaN);
        List<ScoreRow> ranking = List.of(
                row("v", Verdict.ALL, Verdict.ALL, 3),
                new ScoreRow("broken", Verdict.ALL, Verdict.ALL, 3, none, none, Double.NaN, Map.of()));
        Accuracy accuracy = new Accuracy(List.of(), 50, ranking, "", List.of(), List.of(), List.of(), List.of(), "");

        assertThat(Headline.all(Run.of(SampleRun.ORIGIN).withAccuracy(accuracy)))
                .containsExactly(
                        "v has a pitch F1 of 90.0% on 3 recordings.",
                        "There is no score for broken, which gave no track for a whole test set.");
        assertThat(Tables.ranking(accuracy).rows().get(1)).startsWith("-", "broken", "-");
    }
}

package org.pitchbench.reports.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchbench.reports.internal.text.FrontierFigure;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.SampleRun;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.picture.Excerpts;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.FrameError;

class PageTest {
    @Test
    void namesNeverBecomeMarkup() {
        assertThat(Page.html(SampleRun.whole()))
                .doesNotContain("<img")
                .contains("&lt;/script&gt;&lt;img", "\\u003c/script>\\u003cimg");
    }

    @Test
    void keepsEveryRowButOnlyAsMuchSoundAsThereIsRoomFor() {
        List<RecordingDetail> details = Collections.nCopies(60, SampleRun.detail("take 0", 16));
        String page = Page.html(Run.of(SampleRun.ORIGIN).withAccuracy(SampleRun.accuracy(5_000, details)));
        assertThat(page.getBytes(UTF_8).length).isBetween(Drawings.MOST_RECORDING_BYTES * 9 / 10, 7_000_000);
        assertThat(page.contains("take 4999") && page.contains("The page has room for only"))
                .isTrue();
    }

    @Test
    void theFrontierHoldsOnlyVariantsThatNoneBeatsAtBoth() {
        List<ScoreRow> ranking = List.of(row("a", 0.9, 10), row("b", 0.85, 12), row("c", 0.8, 1), row("d", 0.8, 2));
        List<Series> series = FrontierFigure.of(ranking).orElseThrow().series();
        assertThat(series.get(series.size() - 1).x()).containsExactly(1.0, 10.0);
    }

    private static ScoreRow row(String variant, double f1, double cpuMs) {
        Scores scores = new Scores(Map.of(Score.F1.key(), f1));
        return new ScoreRow(variant, Verdict.ALL, Verdict.ALL, 1, scores, scores, cpuMs, Map.of());
    }

    @Test
    void aLongRecordingIsCutAroundItsWorstStretch() {
        RecordingDetail detail = minute().worst();

        assertThat(detail.timesSeconds()).startsWith(32.5).endsWith(47.5);
        assertThat(detail.sound().startSeconds()).isEqualTo(32.5);
        assertThat(detail.sound().recordingSeconds()).isEqualTo(60);
        assertThat(Base64.getDecoder().decode(detail.sound().pcm16()))
                .hasSize(2 * 15 * detail.sound().rateHz());
    }

    @Test
    void anEmptyRecordingHasAnEmptyExcerpt() {
        RecordingDetail detail = SampleRun.detail("empty", 0);
        assertThat(detail.timesSeconds()).isEmpty();
        assertThat(detail.sound().pcm16()).isEmpty();
    }

    /** Both variants miss the voicing at 40 s, and only the first does at the start. */
    private static Excerpts minute() {
        FrameError[] other = new FrameError[6000];
        Arrays.setAll(other, i -> i >= 3950 && i <= 4050 ? FrameError.MISSED : FrameError.NONE);
        FrameError[] own = other.clone();
        Arrays.fill(own, 0, 40, FrameError.MISSED);
        double[] hz = IntStream.range(0, 6000).mapToDouble(i -> 200).toArray();
        return new Excerpts("c", "clean", "r", SampleRun.tone(200, 60, 16_000), SampleRun.times(6000), hz)
                .add("own", i -> 200, own)
                .add("other", i -> 200, other);
    }

    @Test
    void anExampleIsCutWhereTheOtherVariantIsRight() {
        assertThat(minute().example(FrameError.MISSED, "own", Optional.of("other"))
                        .timesSeconds())
                .startsWith(0.0)
                .endsWith(2.0);
        assertThat(minute().example(FrameError.MISSED, "own", Optional.empty()).timesSeconds())
                .startsWith(39.0);
    }

    @Test
    void oldAgainstNewLeadsWithItsVerdictAndNeedsNoRanking() {
        Verdict worse = SampleRun.verdict("mine", "mine (old)", -0.03, Verdict.Outcome.WORSE);
        OldAgainstNew diff = new OldAgainstNew(
                "abc",
                "def",
                "Paired.",
                List.of(new OldAgainstNew.Change(0.9, 0.87, 3, 0, worse)),
                List.of(new OldAgainstNew.SpeedChange("mine", 1.5, new Interval(1.4, 1.6), "slower")),
                List.of(new OldAgainstNew.RecordingChange("mine", "speech", "clean", "take 7", 0.9, 0.5, 0)));

        assertThat(Page.html(Run.of(SampleRun.ORIGIN).withOldAgainstNew(diff)))
                .containsSubsequence(
                        "<h1>mine: mean F1 fell by 3.00 points, from 90.00 to 87.00; 3 recordings got worse, and none better.",
                        "Old is abc, and new is def.",
                        "--from:0.000;--to:0.300",
                        "1.40 to 1.60",
                        "take 7");
    }
}

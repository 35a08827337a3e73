package org.pitchbench.reports.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.SampleRun;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.ScoredContour;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.picture.Excerpts;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.FrameError;

class PageTest {
    @Test
    void namesNeverBecomeMarkup() {
        assertThat(Page.html(SampleRun.whole()))
                .doesNotContain("<img")
                .contains("&lt;/script&gt;&lt;img", "\\u003c/script>\\u003cimg");
    }

    @Test
    void staysUnderFifteenMegabytesHoweverManyRecordingsThereAre() {
        List<RecordingDetail> details = Collections.nCopies(60, SampleRun.detail("take 0", 16));
        String page = Page.html(Run.of(SampleRun.ORIGIN).withAccuracy(SampleRun.accuracy(5_000, details)));
        assertThat(page.getBytes(UTF_8).length).isBetween(Drawings.MOST_RECORDING_BYTES * 9 / 10, 9_000_000);
        assertThat(page.contains("The first 300 of 5000 rows")).isTrue();
    }

    @Test
    void theFrontierHoldsOnlyVariantsThatNoneBeatsAtBoth() {
        List<ScoreRow> ranking = List.of(row("a", 0.9, 10), row("b", 0.85, 12), row("c", 0.8, 1), row("d", 0.8, 2));
        List<Series> series =
                Overview.againstSpeed(ranking).orElseThrow().figure().series();
        assertThat(series.get(series.size() - 1).x()).containsExactly(1.0, 10.0);
    }

    private static ScoreRow row(String variant, double f1, double cpuMs) {
        Scores scores = new Scores(Map.of(Score.F1.key(), f1));
        return new ScoreRow(variant, ScoreRow.ALL, ScoreRow.ALL, 1, scores, scores, Interval.NONE, cpuMs);
    }

    @Test
    void aLongRecordingIsCutAroundItsWorstStretch() {
        int frames = 6000;
        List<Double> hz = Collections.nCopies(frames, 200.0);
        List<FrameError> errors = IntStream.range(0, frames)
                .mapToObj(i -> i < 20 || (i >= 3950 && i <= 4050) ? FrameError.MISSED : FrameError.NONE)
                .toList();
        RecordingDetail detail = Excerpts.of(
                "c",
                "clean",
                "r",
                SampleRun.tone(200, 60, 16_000),
                SampleRun.times(frames),
                hz,
                List.of(new ScoredContour("v", hz, errors)));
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
}

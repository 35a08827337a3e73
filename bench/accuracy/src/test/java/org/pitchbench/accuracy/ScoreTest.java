package org.pitchbench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Counts.Count;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Truth;

class ScoreTest {
    private static Track track(double startSeconds, double... f0Hz) {
        Track.Builder track = Track.builder(List.of());
        for (int row = 0; row < f0Hz.length; row++) {
            double hz = f0Hz[row];
            track.add(startSeconds + row * 0.01, Math.max(0, hz), hz > 0 ? 1 : 0, Math.max(0, -hz));
        }
        return track.build();
    }

    private static Map<String, Double> scores(Track reference, Track estimate) {
        Map<String, Double> defined =
                new HashMap<>(Scoring.score(reference, estimate).byName());
        defined.remove(Scores.FRAMES);
        defined.values().removeIf(value -> value.isNaN());
        return defined;
    }

    private static double hzAt(Track track, double seconds) {
        return Cents.toHz(Interpolator.of(track).centsAt(new double[] {seconds}, 0)[0]);
    }

    @Test
    void scoresOneFrameOfEachKind() {
        Map<String, Double> scores = scores(
                track(0, 100, 100, 100, 100, 100, 100, 100, 0, 0, 0),
                track(0, 100, 110, 200, 50, 150, -100, 0, 100, 0, -100));
        double fineCents = 1200 * Math.log(1.1) / Math.log(2);

        assertThat(scores)
                .containsEntry("f1", 2 / 13.0)
                .containsEntry("gross_pitch_error", 3 / 5.0)
                .containsEntry("voicing_decision_error", 0.3)
                .containsEntry("f0_frame_error", 0.6)
                .containsEntry("octave_up", 0.2)
                .containsEntry("octave_down", 0.2)
                .containsEntry("raw_pitch_accuracy", 2 / 7.0)
                .containsEntry("raw_chroma_accuracy", 4 / 7.0)
                .containsEntry("overall_accuracy", 0.3)
                .containsEntry("voicing_recall", 5 / 7.0)
                .containsEntry("voicing_false_alarm", 1 / 3.0);
        for (String key : List.of("fine_bias_cents", "fine_sd_cents", "fine_mae_cents")) {
            assertThat(scores.get(key)).isCloseTo(fineCents / 2, within(1e-9));
        }
    }

    @Test
    void fiftyCentsIsNoHitAndTwentyPercentIsNotGross() {
        assertThat(scores(track(0, 100), track(0, 100 * Math.pow(2, 50 / 1200.0))))
                .containsEntry("f1", 0.0);
        assertThat(scores(track(0, 100), track(0, 100 * Math.pow(2, 49.99 / 1200))))
                .containsEntry("f1", 1.0);
        assertThat(scores(track(0, 100, 100, 100, 100), track(0, 120, 80, 120.01, 79.99)))
                .containsEntry("gross_pitch_error", 0.5);
    }

    @Test
    void anEmptyDenominatorLeavesAScoreUndefined() {
        assertThat(scores(track(0, 0, 0), track(0, 0, 0)))
                .containsOnlyKeys(
                        "voicing_decision_error", "f0_frame_error", "overall_accuracy", "voicing_false_alarm");
        assertThat(scores(track(0), track(0, 100))).isEmpty();
        assertThat(scores(track(0, 100), track(0))).containsEntry("f1", 0.0).containsEntry("voicing_recall", 0.0);
    }

    @Test
    void rowsOfWeightZeroAreNotScored() {
        Track reference = Track.builder(List.of("weight"))
                .add(0, 100, 1, 0, 1)
                .add(0.01, 300, 1, 0, 0)
                .build();

        assertThat(scores(reference, track(0, 100, 100)))
                .containsEntry("f1", 1.0)
                .containsEntry("overall_accuracy", 1.0);
    }

    @Test
    void interpolatesInCentsOnlyBetweenCloseVoicedRows() {
        Track track = track(1, 100, 110, 220, 0, 200);

        assertThat(hzAt(track, 1.005)).isCloseTo(Math.sqrt(100 * 110), within(1e-9));
        assertThat(hzAt(track, 1.014)).isCloseTo(110, within(1e-9));
        assertThat(hzAt(track, 1.016)).isCloseTo(220, within(1e-9));
        assertThat(hzAt(track, 1.025)).as("a tie takes the earlier row").isCloseTo(220, within(1e-9));
        assertThat(hzAt(track, 1.035)).isZero();
    }

    @Test
    void isUnvoicedMoreThanAHopOutsideItsRows() {
        Track track = track(1, 100, 100);

        assertThat(hzAt(track, 0.989)).isZero();
        assertThat(hzAt(track, 0.99)).isPositive();
        assertThat(hzAt(track, 1.02)).isPositive();
        assertThat(hzAt(track, 1.021)).isZero();
    }

    @Test
    void melodyScoresHoldTheEarlierRowAndRepeatTheFirstAtZero() {
        // The frames are at 0, 19, 29, 39 and 49 ms. The estimate is voiced from 20 ms, and holds until the last.
        assertThat(scores(track(0.019, 100, 100, 100, 100), track(0, 0, 0, 100)))
                .containsEntry("voicing_recall", 2 / 5.0);
    }

    @Property(tries = 50, seed = "1")
    void theCountsOfTwoHalvesAddUpToTheWhole(@ForAll long seed) {
        Random random = new Random(seed);
        Track estimate = track(0.003, random.doubles(40, -100, 300).toArray());
        double[] f0Hz = random.doubles(40, -100, 300).toArray();
        Counts.Builder halves = new Counts.Builder();
        for (int half = 0; half < 2; half++) {
            Track.Builder reference = Track.builder(List.of("weight"));
            for (int row = 0; row < f0Hz.length; row++) {
                reference.add(row * 0.01, Math.max(0, f0Hz[row]), 1, 0, row / 20 == half ? 1 : 0);
            }
            halves.add(new Truth(reference.build()).count(estimate));
        }

        Counts whole = new Truth(track(0, f0Hz)).count(estimate);
        for (Count count : Count.values()) {
            assertThat(halves.build().get(count)).as(count.name()).isCloseTo(whole.get(count), within(1e-6));
        }
    }
}

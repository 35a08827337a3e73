package org.pitchbench.accuracy.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.accuracy.shared.tracker.Feed;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.synthetic.Steps;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.NoteEvents;
import org.pitchbench.scores.shared.Truth;

/** A stream that gives the true F0 exactly 40 ms late. */
class TrueButLateTest {
    private static final int RATE_HZ = 8000;
    private static final Steps STEPS = new Steps(new Steps.Register(Steps.Sound.PLUCKED, "A3", 220), 3, RATE_HZ);

    private final Track truth = STEPS.reference();
    private long pushed;
    private int given;

    @ParameterizedTest
    @ValueSource(ints = {1, 40, 67})
    void measuresFortyMillisecondsWithinOneBlock(int blockSamples) {
        Feed feed = new Feed(STEPS.audio(), blockSamples);
        Feed.Streamed streamed = feed.run(
                block -> {
                    pushed += block.length;
                    give(feed, pushed / (double) RATE_HZ - 0.04);
                    return 0;
                },
                () -> give(feed, Double.POSITIVE_INFINITY),
                0);
        LiveCounts counts = new LiveCounts.Judge(new Truth(truth, 50), "", List.of(25.0, 50.0)).count(streamed, 0);

        double blockMs = 1000.0 * blockSamples / RATE_HZ + 1e-6;
        assertThat(1000 * counts.delaySeconds()).isCloseTo(40, within(blockMs));
        assertThat(counts.under(50).score(Score.F1)).isEqualTo(1);
        assertThat(counts.under(25).score(Score.F1)).isBetween(0.85, 0.97);
        for (NoteEvents.Kind event : NoteEvents.Kind.values()) {
            assertThat(counts.latenciesSeconds().get(event))
                    .hasSize(3)
                    .allSatisfy(seconds -> assertThat(1000 * seconds).isCloseTo(40, within(blockMs)));
        }
    }

    private void give(Feed feed, double untilSeconds) {
        for (; given < truth.size() && truth.timeSeconds(given) <= untilSeconds + 1e-9; given++) {
            feed.row(truth.timeSeconds(given), truth.f0Hz(given), 1, 0);
        }
    }
}

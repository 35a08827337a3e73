package org.pitchbench.accuracy.assertj;

import java.nio.file.Path;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractDoubleAssert;
import org.assertj.core.api.Assertions;
import org.pitchbench.accuracy.ComparisonResult;
import org.pitchbench.accuracy.LiveScores;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;

/**
 * Assertions on a comparison. Rates are fractions. Each also fails if a tracker failed or a recording could not be
 * read, since the scores then describe less than was asked for.
 */
public final class ComparisonAssert extends AbstractAssert<ComparisonAssert, ComparisonResult> {
    ComparisonAssert(ComparisonResult result) {
        super(result, ComparisonAssert.class);
    }

    /** Every recording was read, and every tracker tracked it. */
    public ComparisonAssert isComplete() {
        isNotNull();
        Assertions.assertThat(actual.failures()).as("failures").isEmpty();
        if (actual.hasBadInput()) {
            throw failure("Some input could not be read: %s", actual.warnings());
        }
        return this;
    }

    /** The tracker's mean score over all corpora and conditions is {@code least} or more. */
    public ComparisonAssert hasScoreAtLeast(String tracker, Score score, double least) {
        score(tracker, score).isGreaterThanOrEqualTo(least);
        return this;
    }

    /** The tracker's mean score over all corpora and conditions is {@code most} or less. */
    public ComparisonAssert hasScoreAtMost(String tracker, Score score, double most) {
        score(tracker, score).isLessThanOrEqualTo(most);
        return this;
    }

    private AbstractDoubleAssert<?> score(String tracker, Score score) {
        isComplete();
        return Assertions.assertThat(actual.scores(tracker).get(score))
                .as("%s of %s", score.label(), tracker)
                .isNotNaN();
    }

    /** The tracker's mean F1 under one of the comparison's deadlines is {@code least} or more. */
    public ComparisonAssert hasLiveF1AtLeast(String tracker, double deadlineMs, double least) {
        Assertions.assertThat(live(tracker).f1(deadlineMs))
                .as("F1 of %s under a deadline of %s ms", tracker, deadlineMs)
                .isNotNaN()
                .isGreaterThanOrEqualTo(least);
        return this;
    }

    /** No row of the tracker waited for longer than this, or than the tracker declares. */
    public ComparisonAssert hasDelayAtMost(String tracker, double mostMs) {
        LiveScores live = live(tracker);
        Assertions.assertThat(live.delayMs())
                .as("measured delay of %s, in ms", tracker)
                .isLessThanOrEqualTo(mostMs);
        if (live.declaresTooLittle()) {
            throw failure(
                    "%s declares a delay of %s ms, but has one of %s ms",
                    tracker, live.declaredDelayMs(), live.delayMs());
        }
        return this;
    }

    /** The tracker follows the starts, the changes and the ends of notes within this median time. */
    public ComparisonAssert hasLatencyAtMost(String tracker, double mostMs) {
        LiveScores live = live(tracker);
        Assertions.assertThat(live.onsetMs())
                .as("onset latency of %s, in ms", tracker)
                .isLessThanOrEqualTo(mostMs);
        Assertions.assertThat(live.changeMs())
                .as("change latency of %s, in ms", tracker)
                .isLessThanOrEqualTo(mostMs);
        Assertions.assertThat(live.releaseMs())
                .as("release latency of %s, in ms", tracker)
                .isLessThanOrEqualTo(mostMs);
        return this;
    }

    /** The tracker gives the same rows for blocks of any size. */
    public ComparisonAssert ignoresBlockSize(String tracker) {
        Assertions.assertThat(live(tracker).ignoresBlockSize())
                .as("%s gives the same rows for each block size", tracker)
                .isTrue();
        return this;
    }

    private LiveScores live(String tracker) {
        isComplete();
        LiveScores live = actual.live(tracker);
        if (!live.streams()) {
            throw failure("Expected %s to stream, but it is offline only", tracker);
        }
        return live;
    }

    /** The overall verdict is that the tracker is better than the other. */
    public ComparisonAssert findsBetter(String tracker, String other) {
        isComplete();
        Verdict verdict = actual.verdict(tracker, other);
        if (verdict.outcome() != Verdict.Outcome.BETTER) {
            throw failure("Expected %s to be better than %s, but found %s", tracker, other, verdict);
        }
        return this;
    }

    /** The interval of the difference in F1 rules out that the tracker trails the other by more than the margin. */
    public ComparisonAssert findsNoWorse(String tracker, String other, double margin) {
        isComplete();
        Verdict verdict = actual.verdict(tracker, other);
        if (!(verdict.interval().low() >= -margin)) {
            throw failure("Expected %s to trail %s by %s at most, but found %s", tracker, other, margin, verdict);
        }
        return this;
    }

    /** No score is worse than in the accuracy baseline by more than its tolerance. */
    public ComparisonAssert meetsBaseline(Path folder) {
        isComplete();
        Assertions.assertThat(actual.regressions(folder))
                .as("regressions from %s", folder)
                .isEmpty();
        return this;
    }
}

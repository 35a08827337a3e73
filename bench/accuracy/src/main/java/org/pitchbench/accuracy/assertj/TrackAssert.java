package org.pitchbench.accuracy.assertj;

import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.Assertions;
import org.pitchbench.accuracy.Scoring;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.Score;

/** Assertions on an estimate. Rates are fractions, and an undefined score meets no bound. */
public final class TrackAssert extends AbstractAssert<TrackAssert, Track> {
    TrackAssert(Track estimate) {
        super(estimate, TrackAssert.class);
    }

    /** Its score against the reference is {@code least} or more. */
    public TrackAssert hasScoreAtLeast(Track reference, Score score, double least) {
        Assertions.assertThat(score(reference, score))
                .as(score.label())
                .isNotNaN()
                .isGreaterThanOrEqualTo(least);
        return this;
    }

    /** Its score against the reference is {@code most} or less. */
    public TrackAssert hasScoreAtMost(Track reference, Score score, double most) {
        Assertions.assertThat(score(reference, score))
                .as(score.label())
                .isNotNaN()
                .isLessThanOrEqualTo(most);
        return this;
    }

    private double score(Track reference, Score score) {
        isNotNull();
        return Scoring.score(reference, actual).get(score);
    }
}

package org.pitchbench.accuracy.assertj;

import java.nio.file.Path;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractDoubleAssert;
import org.assertj.core.api.Assertions;
import org.pitchbench.accuracy.ComparisonResult;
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

package org.pitchbench.accuracy;

import org.pitchbench.engine.Track;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Truth;

/** Scores one track. */
public final class Scoring {
    private Scoring() {}

    /** The estimate's scores at the reference's times. A reference row whose {@code weight} is 0 is not scored. */
    public static Scores score(Track reference, Track estimate) {
        return score(reference, estimate, Cents.HIT_LIMIT);
    }

    /** The same, where a pitch is right within another tolerance than 50 cents, up to 300. */
    public static Scores score(Track reference, Track estimate, double toleranceCents) {
        return new Truth(reference, Cents.checkedTolerance(toleranceCents))
                .count(estimate)
                .scores();
    }
}

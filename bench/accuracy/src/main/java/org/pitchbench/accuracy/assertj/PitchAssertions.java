package org.pitchbench.accuracy.assertj;

import org.pitchbench.accuracy.ComparisonResult;
import org.pitchbench.engine.Track;

/**
 * The entry to the assertions. Import it beside AssertJ's own.
 *
 * <pre>{@code
 * assertThat(Comparison.of("mine", "yin").under("pink:snr=10").run())
 *         .hasScoreAtLeast("mine", Score.F1, 0.85)
 *         .findsBetter("mine", "yin");
 * }</pre>
 */
public final class PitchAssertions {
    private PitchAssertions() {}

    /** Starts assertions on an estimate. */
    public static TrackAssert assertThat(Track estimate) {
        return new TrackAssert(estimate);
    }

    /** Starts assertions on a comparison. */
    public static ComparisonAssert assertThat(ComparisonResult result) {
        return new ComparisonAssert(result);
    }
}

package org.pitchbench.scores.shared;

import java.util.List;

/**
 * One threshold on a variant's confidence for every test set, judged on recordings that it was not chosen on.
 *
 * @param best the threshold that is best over all recordings, which is the one to use from now on
 * @param byFold the threshold that each of two folds was scored with, which was chosen on the other; none if the
 *     recordings could not be split
 * @param folds what the folds have apart: {@code speakers} or {@code recordings}
 * @param heldOutF1 the F1 with the thresholds of {@code byFold}, or NaN
 * @param guesses whether the variant guesses a pitch for unvoiced frames. If not, its threshold can only be raised
 */
public record VoicingThreshold(double best, List<Double> byFold, String folds, double heldOutF1, boolean guesses) {
    /** The variant gives no confidence. */
    public static final VoicingThreshold NONE = new VoicingThreshold(Double.NaN, List.of(), "", Double.NaN, false);

    public boolean exists() {
        return !Double.isNaN(best);
    }
}

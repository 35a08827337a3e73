package org.pitchbench.accuracy.internal.train;

import java.util.Arrays;
import org.pitchbench.accuracy.internal.score.Cents;
import org.pitchbench.engine.internal.fused.Context;
import org.pitchbench.engine.internal.fused.Evidence;
import org.pitchbench.engine.internal.fused.Network;
import org.pitchbench.engine.internal.fused.Verdict;

/** What a network is charged for its outputs on one frame, and the slope of that charge. */
final class Loss {
    /** A candidate this near is the voice, though it may need correcting. */
    private static final float SAME_VOICE_CENTS = 150;

    /** Errors well past this cost little more, since a miss is a miss. */
    private static final float ERROR_SCALE_CENTS = 20;

    private static final float ERROR_WEIGHT = 0.5f;

    private final float[] probabilities = new float[Evidence.MOST_CANDIDATES];

    private final boolean eachAlone;

    /** A screen judges each candidate alone; the other networks choose among a frame's. */
    Loss(boolean eachAlone) {
        this.eachAlone = eachAlone;
    }

    /** Fills {@code slopes} for each candidate, and gives the charge. */
    double charge(Example example, float[][] outputs, float[][] slopes) {
        return eachAlone ? chargeEach(example, outputs, slopes) : chargeChoice(example, outputs, slopes);
    }

    private static double chargeEach(Example example, float[][] outputs, float[][] slopes) {
        double charge = 0;
        for (int i = 0; i < example.count; i++) {
            charge += chargeBelief(Verdict.IS_VOICE, isVoice(example, i), outputs[i], slopes[i]);
        }
        return charge;
    }

    private static double chargeBelief(int output, boolean truth, float[] outputs, float[] slope) {
        float believed = Network.logistic(outputs[output]);
        slope[output] = believed - (truth ? 1 : 0);
        return -Math.log((truth ? believed : 1 - believed) + 1e-9);
    }

    private double chargeChoice(Example example, float[][] outputs, float[][] slopes) {
        for (int i = 0; i < example.count; i++) {
            probabilities[i] = outputs[i][Verdict.IS_VOICE];
        }
        float none = Network.softmaxAgainstNone(probabilities, example.count);
        float right = 0;
        boolean anyRight = false;
        for (int i = 0; i < example.count; i++) {
            if (isVoice(example, i)) {
                right += probabilities[i];
                anyRight = true;
            }
        }
        right = (anyRight ? right : none) + 1e-20f;
        double charge = -Math.log(right);
        for (int i = 0; i < example.count; i++) {
            float[] slope = slopes[i];
            Arrays.fill(slope, 0);
            slope[Verdict.IS_VOICE] = probabilities[i] - (isVoice(example, i) ? probabilities[i] / right : 0);
            if (isVoice(example, i) && example.readingsCents.length > 0) {
                charge += chargeCorrection(example, i, outputs[i], slope);
            }
        }
        return charge;
    }

    private static double chargeCorrection(Example example, int index, float[] outputs, float[] slope) {
        int firstReading = index * Context.READINGS;
        float left = Verdict.correctionCents(outputs, example.readingsCents, firstReading) - example.errorsCents[index];
        float spread = ERROR_SCALE_CENTS * ERROR_SCALE_CENTS + left * left;
        for (int i = 0; i < Context.READINGS; i++) {
            slope[Verdict.FIRST_WEIGHT + i] =
                    ERROR_WEIGHT * 2 * left / spread * example.readingsCents[firstReading + i];
        }
        return ERROR_WEIGHT * Math.log(spread / (ERROR_SCALE_CENTS * ERROR_SCALE_CENTS))
                + chargeBelief(Verdict.IS_HIT, Cents.isHit(left), outputs, slope);
    }

    private static boolean isVoice(Example example, int index) {
        return Math.abs(example.errorsCents[index]) < SAME_VOICE_CENTS;
    }
}

package org.pitchbench.training.internal;

import java.util.Arrays;
import org.pitchbench.engine.internal.method.fused.CandidateScorer;
import org.pitchbench.engine.internal.method.fused.ContextFeatures;
import org.pitchbench.engine.internal.method.fused.FrameFeatures;
import org.pitchbench.engine.internal.method.fused.Network;
import org.pitchbench.scores.shared.Cents;

/** The loss of a network's outputs on one frame, and its gradient. */
final class Loss {
    /** A candidate this near is the voice, though it may need correcting. */
    private static final float SAME_VOICE_CENTS = 150;

    /** Errors well past this cost little more, since a miss is a miss. */
    private static final float ERROR_SCALE_CENTS = 20;

    private static final float ERROR_WEIGHT = 0.5f;

    private final float[] probabilities = new float[FrameFeatures.MOST_CANDIDATES];

    private final boolean eachAlone;

    /** A screen judges each candidate alone; the other networks choose among a frame's. */
    Loss(boolean eachAlone) {
        this.eachAlone = eachAlone;
    }

    /** Fills {@code gradients} for each candidate, and gives the loss. */
    double of(Example example, float[][] outputs, float[][] gradients) {
        return eachAlone ? lossEach(example, outputs, gradients) : lossChoice(example, outputs, gradients);
    }

    private static double lossEach(Example example, float[][] outputs, float[][] gradients) {
        double loss = 0;
        for (int i = 0; i < example.count; i++) {
            loss += lossBelief(CandidateScorer.IS_VOICE, isVoice(example, i), outputs[i], gradients[i]);
        }
        return loss;
    }

    private static double lossBelief(int output, boolean truth, float[] outputs, float[] derivative) {
        float believed = Network.logistic(outputs[output]);
        derivative[output] = believed - (truth ? 1 : 0);
        return -Math.log((truth ? believed : 1 - believed) + 1e-9);
    }

    private double lossChoice(Example example, float[][] outputs, float[][] gradients) {
        for (int i = 0; i < example.count; i++) {
            probabilities[i] = outputs[i][CandidateScorer.IS_VOICE];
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
        double loss = -Math.log(right);
        for (int i = 0; i < example.count; i++) {
            float[] derivative = gradients[i];
            Arrays.fill(derivative, 0);
            derivative[CandidateScorer.IS_VOICE] =
                    probabilities[i] - (isVoice(example, i) ? probabilities[i] / right : 0);
            if (isVoice(example, i) && example.readingsCents.length > 0) {
                loss += lossCorrection(example, i, outputs[i], derivative);
            }
        }
        return loss;
    }

    private static double lossCorrection(Example example, int index, float[] outputs, float[] derivative) {
        int firstReading = index * ContextFeatures.READINGS;
        float left = CandidateScorer.correctionCents(outputs, example.readingsCents, firstReading)
                - example.errorsCents[index];
        float spread = ERROR_SCALE_CENTS * ERROR_SCALE_CENTS + left * left;
        for (int i = 0; i < ContextFeatures.READINGS; i++) {
            derivative[CandidateScorer.FIRST_WEIGHT + i] =
                    ERROR_WEIGHT * 2 * left / spread * example.readingsCents[firstReading + i];
        }
        return ERROR_WEIGHT * Math.log(spread / (ERROR_SCALE_CENTS * ERROR_SCALE_CENTS))
                + lossBelief(CandidateScorer.IS_HIT, Cents.isHit(left), outputs, derivative);
    }

    private static boolean isVoice(Example example, int index) {
        return Math.abs(example.errorsCents[index]) < SAME_VOICE_CENTS;
    }
}

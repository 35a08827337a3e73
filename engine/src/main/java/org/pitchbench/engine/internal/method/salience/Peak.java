package org.pitchbench.engine.internal.method.salience;

/** The likeliest semitone of one row: the three adjacent classes with the highest probability. A reusable holder. */
final class Peak {
    /** A class this far under the best, in nats, has no probability to speak of. */
    private static final float NEGLIGIBLE = 12;

    /** By class, with a 0 at each end. */
    private final float[] masses;

    /** The places in {@link #masses} that are not 0. */
    private final int[] likely;

    private int likelyCount;
    private float sum;

    /** The mean class of the peak. */
    double place;

    double confidence;

    Peak(PitchAxis axis) {
        masses = new float[axis.classes() + 2];
        likely = new int[axis.classes()];
    }

    void find(Step step, int row) {
        weigh(step.classes, step.logits[row]);
        int best = 1;
        float bestMass = 0;
        for (int k = 0; k < likelyCount; k++) {
            int i = likely[k];
            float mass = masses[i - 1] + masses[i] + masses[i + 1];
            if (mass > bestMass) {
                best = i;
                bestMass = mass;
            }
        }
        place = best - 1 + (masses[best + 1] - masses[best - 1]) / (double) bestMass;
        confidence = Math.min(1, bestMass / sum);
    }

    private void weigh(int[] classes, float[] logits) {
        while (likelyCount > 0) {
            masses[likely[--likelyCount]] = 0;
        }
        float highest = Float.NEGATIVE_INFINITY;
        for (int k = 0; k < classes.length; k++) {
            if (logits[k] > highest) {
                highest = logits[k];
            }
        }
        sum = FastMath.exp(FastMath.clamp(logits[classes.length] - highest, -60, 60));
        for (int k = 0; k < classes.length; k++) {
            if (logits[k] > highest - NEGLIGIBLE) {
                likely[likelyCount++] = classes[k] + 1;
                masses[classes[k] + 1] = FastMath.exp(logits[k] - highest);
                sum += masses[classes[k] + 1];
            }
        }
    }

    double probability(int classIndex) {
        return masses[classIndex + 1] / sum;
    }
}

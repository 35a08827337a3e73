package org.pitchbench.engine.internal.method.salience;

/** The likeliest semitone of one row: the three adjacent classes with the highest probability. A reusable holder. */
final class Peak {
    /** A class this far under the best, in nats, has no probability to speak of. */
    private static final float NEGLIGIBLE = 12;

    private final float[] masses;
    private float sum;

    /** The mean class of the peak. */
    double place;

    double confidence;

    Peak(PitchAxis axis) {
        masses = new float[axis.classes()];
    }

    void find(float[] logits) {
        int classes = logits.length - 1;
        float highest = logits[0];
        for (int i = 1; i < classes; i++) {
            if (logits[i] > highest) {
                highest = logits[i];
            }
        }
        sum = FastMath.exp(FastMath.clamp(logits[classes] - highest, -60, 60));
        for (int i = 0; i < classes; i++) {
            masses[i] = logits[i] > highest - NEGLIGIBLE ? FastMath.exp(logits[i] - highest) : 0;
            sum += masses[i];
        }
        int best = 1;
        float bestMass = 0;
        for (int i = 1; i < classes - 1; i++) {
            float mass = masses[i - 1] + masses[i] + masses[i + 1];
            if (mass > bestMass) {
                best = i;
                bestMass = mass;
            }
        }
        place = best + (masses[best + 1] - masses[best - 1]) / (double) bestMass;
        confidence = bestMass / sum;
    }

    double probability(int classIndex) {
        return masses[classIndex] / sum;
    }
}

package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;

/**
 * What has sounded within a few semitones of each pitch in the last seconds, as in {@code registers.py}. Two voices
 * seldom share a register, so this tells whose a candidate is.
 */
final class Registers {
    static final int FEATURES = 5;

    /** How a pitch counts towards each register around it. */
    private static final double[] SHARES = {0.25, 0.5, 0.75, 1, 0.75, 0.5, 0.25};

    private static final int MEMORY_STEPS = 400;
    private static final double KEPT_NOVELTY = StrictMath.exp(-1 / 80.0);

    /** The root of a voice's usual change in a step, in semitones. It takes a few steps to show another. */
    private static final double USUAL_MOTION = 0.4;

    private static final int STEPS_TO_SHOW_MOTION = 3;
    private static final double HEAVIEST = 1e30;
    private static final double FORGOTTEN = 1e-100;
    private static final float LEAST_POWER_RATIO = FastMath.exp(-6);
    private static final float MOST_POWER_RATIO = FastMath.exp(4);

    // By position. The first is of all candidates, and the others are of sustained pitches.
    private final double[] presences;
    private final double[] durations;
    private final double[] powers;
    private final double[] motions;

    /** Each step weighs more than the last, which spares fading every sum. */
    private double weight;

    private double elapsed;
    private double duration;
    private double power;
    private double novelty;
    private float lastPitch;

    Registers(PitchAxis axis) {
        presences = new double[axis.count() + SHARES.length];
        durations = new double[presences.length];
        powers = new double[presences.length];
        motions = new double[presences.length];
    }

    void forget() {
        Arrays.fill(presences, 0);
        Arrays.fill(durations, 0);
        Arrays.fill(powers, 0);
        Arrays.fill(motions, 0);
        weight = 1;
        elapsed = 0;
        duration = 0;
        power = 0;
        novelty = 2;
    }

    /** @param sustainedPower of the step's best pitch, or 0 if no pitch has lasted */
    void follow(Step step, double sustainedPower) {
        if (weight > HEAVIEST) {
            lighten();
        }
        weight *= MEMORY_STEPS / (MEMORY_STEPS - 1.0);
        elapsed += weight;
        novelty = novelty * KEPT_NOVELTY + FORGOTTEN;
        for (int candidate = 0; candidate < step.candidates; candidate++) {
            add(presences, step.positions[candidate], weight * step.probabilities[candidate]);
        }
        if (sustainedPower > 0) {
            int position = step.positions[step.best];
            add(durations, position, weight);
            add(powers, position, weight * sustainedPower);
            add(motions, position, weight * Math.sqrt(Math.min(1, Math.abs(step.pitches[step.best] - lastPitch))));
            duration += weight;
            power += weight * sustainedPower;
        }
        lastPitch = step.pitches[step.best];
    }

    private static void add(double[] sums, int position, double value) {
        for (int k = 0; k < SHARES.length; k++) {
            sums[position + k] += value * SHARES[k];
        }
    }

    /** Brings the weight back to 1, and drops what has faded too far to keep its precision. */
    private void lighten() {
        for (int p = 0; p < presences.length; p++) {
            double gain = durations[p] > FORGOTTEN * weight ? 1 / weight : 0;
            presences[p] /= weight;
            durations[p] *= gain;
            powers[p] *= gain;
            motions[p] *= gain;
        }
        double gain = duration > FORGOTTEN * weight ? 1 / weight : 0;
        duration *= gain;
        power *= gain;
        elapsed /= weight;
        weight = 1;
    }

    /** Writes the features of a step that it has followed, from this place in each candidate's inputs. */
    void write(Step step, int first) {
        double meanPower = power / duration;
        double meanLevel = duration > 0 ? 0.5 * StrictMath.log(meanPower) : 0;
        for (int candidate = 0; candidate < step.candidates; candidate++) {
            float[] out = step.inputs[candidate];
            int p = step.positions[candidate] + SHARES.length / 2;
            out[first] = (float) (2 * Math.sqrt(presences[p] / elapsed) - 1);
            out[first + 1] = (float)
                    (4 * (motions[p] - USUAL_MOTION * durations[p]) / (durations[p] + STEPS_TO_SHOW_MOTION * weight));
            out[first + 2] = (float) novelty;
            out[first + 3] =
                    duration > 0 ? 0.7f * FastMath.clamp((float) (step.levels[candidate] - meanLevel), -4, 2) : 0;
            float ratio = durations[p] > 0 && duration > 0 ? (float) (powers[p] / (durations[p] * meanPower)) : 1;
            out[first + 4] = 0.5f * FastMath.log(FastMath.clamp(ratio, LEAST_POWER_RATIO, MOST_POWER_RATIO));
        }
    }
}

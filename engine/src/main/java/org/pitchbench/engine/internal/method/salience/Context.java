package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;

/**
 * How each candidate stands to the voices of the last seconds and minutes, as in {@code context.py}. Given the steps
 * backwards, it tells the same of those still to come. Levels are natural logarithms of amplitude, and times are in steps.
 */
final class Context {
    static final int FEATURES = 13 + Registers.FEATURES;

    /** A level counts once a pitch has held it so long, which no bang or wild sample does. */
    private static final int SUSTAINED_STEPS = 6;

    private static final float LEAST_PROBABILITY = 0.25f;
    private static final double[] VOICE_FALLS = {0.00002, 0.007, 0.028};
    private static final double[] FLOOR_RISES = {0.0046, 0.014};
    private static final double DEEPEST_FLOOR = 7;
    private static final int[] MEAN_MEMORIES = {40, 400};
    private static final int[] PRESENCE_MEMORIES = {10, 150};

    /** About 3 dB. */
    static final double MOST_UNDER_MAIN_LEVEL = 0.35;

    // These keep what fades from reaching denormal numbers, which are slow.
    private static final float LEAST_PRESENCE = 1e-20f;
    private static final double LEAST_POWER = 1e-250;

    private final boolean backwards;
    private final double[] recentLevels = new double[SUSTAINED_STEPS];
    private final double[] recentPowers = new double[SUSTAINED_STEPS];
    private final double[] voices = new double[VOICE_FALLS.length];
    private final double[] floors = new double[FLOOR_RISES.length];
    private final double[] powers = new double[MEAN_MEMORIES.length];
    private final double[] pitches = new double[MEAN_MEMORIES.length];
    private final double[] snrs = new double[MEAN_MEMORIES.length];
    private final float[][] presences;
    private final Registers registers;
    private int newest;

    Context(PitchAxis axis, boolean backwards) {
        this.backwards = backwards;
        this.presences = new float[PRESENCE_MEMORIES.length][axis.count() + 2];
        this.registers = new Registers(axis);
        forget();
    }

    void forget() {
        registers.forget();
        Arrays.fill(recentLevels, Double.NEGATIVE_INFINITY);
        Arrays.fill(recentPowers, 0);
        Arrays.fill(voices, Double.NEGATIVE_INFINITY);
        Arrays.fill(floors, Double.POSITIVE_INFINITY);
        Arrays.fill(powers, 0);
        Arrays.fill(pitches, 0);
        Arrays.fill(snrs, 0);
        for (float[] presence : presences) {
            Arrays.fill(presence, 0);
        }
    }

    /** Takes a step that needs no features. */
    void pass(Step step) {
        followLevels(step);
        followPitches(step);
    }

    /** Takes a step, and writes its candidates' features. Going backwards, it needs those from the past. */
    void describe(Step step) {
        followLevels(step);
        int first = Candidates.FIRST_CONTEXT + (backwards ? FEATURES : 0);
        for (int candidate = 0; candidate < step.candidates; candidate++) {
            write(step, candidate, first);
        }
        registers.write(step, first + FEATURES - Registers.FEATURES);
        boolean mayBeMain = backwards ? step.isMainSound : step.probabilities[step.best] > LEAST_PROBABILITY;
        step.isMainSound = mayBeMain && step.level > voices[0] - MOST_UNDER_MAIN_LEVEL;
        followPitches(step);
    }

    private void followLevels(Step step) {
        boolean voiced = step.probabilities[step.best] > LEAST_PROBABILITY;
        newest = (newest + 1) % SUSTAINED_STEPS;
        recentLevels[newest] = voiced ? step.levels[step.best] : Double.NEGATIVE_INFINITY;
        recentPowers[newest] = voiced ? step.power : 0;
        int least = 0;
        for (int i = 1; i < SUSTAINED_STEPS; i++) {
            least = recentLevels[i] < recentLevels[least] ? i : least;
        }
        registers.follow(step, recentPowers[least]);
        for (int i = 0; i < voices.length; i++) {
            voices[i] = Math.max(voices[i] - VOICE_FALLS[i], recentLevels[least]);
        }
        for (int i = 0; i < floors.length; i++) {
            floors[i] = Math.min(step.level, Math.max(floors[i] + FLOOR_RISES[i], step.level - DEEPEST_FLOOR));
        }
        for (int i = 0; i < powers.length; i++) {
            double added = recentPowers[least] / MEAN_MEMORIES[i];
            if (powers[i] + added > 0) {
                powers[i] = Math.max(LEAST_POWER, powers[i] * (1 - 1.0 / MEAN_MEMORIES[i]) + added);
                double share = added / powers[i];
                pitches[i] += share * (step.pitches[step.best] - pitches[i]);
                snrs[i] += share * (step.snr - snrs[i]);
            }
        }
    }

    private void followPitches(Step step) {
        for (int i = 0; i < presences.length; i++) {
            float[] presence = presences[i];
            float share = 1f / PRESENCE_MEMORIES[i];
            for (int p = 0; p < presence.length; p++) {
                presence[p] = presence[p] * (1 - share) + LEAST_PRESENCE;
            }
            for (int candidate = 0; candidate < step.candidates; candidate++) {
                presence[step.positions[candidate] + 1] += share * step.probabilities[candidate];
            }
        }
    }

    private void write(Step step, int candidate, int first) {
        float[] out = step.inputs[candidate];
        int at = first;
        for (double voice : voices) {
            out[at++] = 0.5f * FastMath.clamp((float) (step.levels[candidate] - voice), -6, 2);
        }
        out[first] = Math.min(out[first], out[Candidates.FIRST_CONTEXT]);
        for (double floor : floors) {
            out[at++] = 0.4f * FastMath.clamp((float) (step.levels[candidate] - floor), -2, 7) - 1;
        }
        for (int i = 0; i < powers.length; i++) {
            float interval = FastMath.clamp((float) (step.pitches[candidate] - pitches[i]), -24, 24) / 12;
            out[at++] = powers[i] > 0 ? interval : 0;
            out[at++] = powers[i] > 0 ? Math.abs(interval) : 0;
            out[at++] = (float) snrs[i];
        }
        int p = step.positions[candidate];
        for (float[] presence : presences) {
            out[at++] = 2 * (float) Math.sqrt(presence[p] + presence[p + 1] + presence[p + 2]);
        }
    }
}

package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Framing.SCORED_ROWS;
import static org.pitchbench.engine.internal.method.salience.PitchAxis.CLASSES_PER_SEMITONE;
import static org.pitchbench.engine.internal.method.salience.Planes.CHANNELS;

/** Finds the few pitches of a step that the selector chooses among, and describes them as {@code candidates.py} does. */
final class Candidates {
    static final int COUNT = 4;

    /** A candidate covers its own semitone and both neighbours. */
    static final int CLASSES_EACH = 3 * CLASSES_PER_SEMITONE;

    static final int CLASSES = COUNT * CLASSES_EACH;
    private static final int FIRST_MASS = CHANNELS + SCORED_ROWS * CLASSES_EACH;
    private static final int FIRST_OTHER = FIRST_MASS + SCORED_ROWS;

    /** Where the context from the past starts among the inputs. That from the future follows it. */
    static final int FIRST_CONTEXT = FIRST_OTHER + 5;

    static final int INPUTS = FIRST_CONTEXT + 2 * Context.FEATURES;
    static final int STEP_INPUTS = CHANNELS + SCORED_ROWS;

    private static final float LEAST_LOG = -15;
    private static final float LEAST_MASS = FastMath.exp(LEAST_LOG);
    private static final float TAKEN = Float.NEGATIVE_INFINITY;
    private static final double[] MAINS_HZ = {50, 60, 100, 120, 150, 180};
    private static final float MAINS_WIDTH = 0.3f;

    private final Network network;
    private final PitchAxis axis;
    private final float[] mains = new float[MAINS_HZ.length];
    private final float[] highest = new float[SCORED_ROWS];
    private final float[][] rowScores;

    /** By position, with one that is taken at each end. */
    private final float[] free;

    private final float[][] masses = new float[SCORED_ROWS][CLASSES + 1];

    Candidates(Network network, PitchAxis axis) {
        this.network = network;
        this.axis = axis;
        this.rowScores = new float[SCORED_ROWS][axis.count()];
        this.free = new float[axis.count() + 2];
        free[0] = TAKEN;
        free[axis.count() + 1] = TAKEN;
        for (int i = 0; i < mains.length; i++) {
            mains[i] = (float) PitchAxis.semitones(MAINS_HZ[i]);
        }
    }

    /** Fills in a step, which has its level, from one lane of the network's results. */
    void find(int lane, Step step) {
        scorePositions(lane);
        choose(step);
        for (int row = 0; row < SCORED_ROWS; row++) {
            normalise(row, lane, step);
        }
        step.best = 0;
        for (int candidate = 0; candidate < COUNT; candidate++) {
            weigh(candidate, step);
            step.best = step.probabilities[candidate] > step.probabilities[step.best] ? candidate : step.best;
        }
        for (int candidate = 0; candidate < COUNT; candidate++) {
            describe(candidate, lane, step);
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
            step.stepInputs[channel] = network.peak(channel, lane);
        }
        step.power = StrictMath.exp(2 * step.levels[step.best]);
    }

    private void scorePositions(int lane) {
        for (int row = 0; row < SCORED_ROWS; row++) {
            float[] scores = rowScores[row];
            float most = TAKEN;
            for (int p = 0; p < scores.length; p++) {
                float outer = Math.max(network.logit(row, p, 0, lane), network.logit(row, p, 2, lane));
                scores[p] = Math.max(outer, network.logit(row, p, 1, lane));
                if (scores[p] > most) {
                    most = scores[p];
                }
            }
            highest[row] = most;
        }
        for (int p = 0; p < axis.count(); p++) {
            free[p + 1] = Math.max(rowScores[0][p] - highest[0], rowScores[1][p] - highest[1]);
        }
    }

    /** The best positions in turn, none beside an earlier one. */
    private void choose(Step step) {
        for (int candidate = 0; candidate < COUNT; candidate++) {
            int best = 1;
            float most = TAKEN;
            for (int i = 1; i < free.length; i++) {
                if (free[i] > most) {
                    most = free[i];
                    best = i;
                }
            }
            step.positions[candidate] = best - 1;
            for (int k = 0; k < CLASSES_EACH; k++) {
                boolean taken = free[best - 1 + k / CLASSES_PER_SEMITONE] == TAKEN;
                step.classes[candidate * CLASSES_EACH + k] =
                        taken ? Step.NOT_OFFERED : (best - 2) * CLASSES_PER_SEMITONE + k;
            }
            free[best - 1] = TAKEN;
            free[best] = TAKEN;
            free[best + 1] = TAKEN;
        }
    }

    /** Turns a row's logits into log probabilities among the offered classes and "unvoiced". */
    private void normalise(int row, int lane, Step step) {
        float[] logs = step.logits[row];
        float[] mass = masses[row];
        logs[CLASSES] = network.unvoicedLogit(row, lane);
        float most = logs[CLASSES];
        for (int k = 0; k < CLASSES; k++) {
            int offered = step.classes[k];
            logs[k] = offered == Step.NOT_OFFERED
                    ? TAKEN
                    : network.logit(row, offered / CLASSES_PER_SEMITONE, offered % CLASSES_PER_SEMITONE, lane);
            if (logs[k] > most) {
                most = logs[k];
            }
        }
        float sum = 0;
        for (int k = 0; k <= CLASSES; k++) {
            mass[k] = logs[k] - most > LEAST_LOG ? FastMath.exp(logs[k] - most) : 0;
            sum += mass[k];
        }
        float logSum = most + FastMath.log(sum);
        float gain = 1 / sum;
        for (int k = 0; k <= CLASSES; k++) {
            if (logs[k] != TAKEN) {
                logs[k] = Math.max(LEAST_LOG, logs[k] - logSum);
                mass[k] = Math.max(LEAST_MASS, mass[k] * gain);
            }
        }
        step.stepInputs[CHANNELS + row] = scaled(logs[CLASSES]);
    }

    private void weigh(int candidate, Step step) {
        float[] inputs = step.inputs[candidate];
        float total = 0;
        float moment = 0;
        for (int row = 0; row < SCORED_ROWS; row++) {
            float sum = 0;
            for (int k = 0; k < CLASSES_EACH; k++) {
                float mass = masses[row][candidate * CLASSES_EACH + k];
                sum += mass;
                moment += mass * (k - (CLASSES_EACH - 1) / 2f);
                inputs[CHANNELS + row * CLASSES_EACH + k] = scaled(step.logits[row][candidate * CLASSES_EACH + k]);
            }
            inputs[FIRST_MASS + row] = sum;
            total += sum;
        }
        step.probabilities[candidate] = total / SCORED_ROWS;
        step.pitches[candidate] = step.positions[candidate] + moment / (CLASSES_PER_SEMITONE * total);
    }

    private void describe(int candidate, int lane, Step step) {
        float[] inputs = step.inputs[candidate];
        int position = step.positions[candidate];
        for (int channel = 0; channel < CHANNELS; channel++) {
            inputs[channel] = network.embedding(channel, position, lane);
        }
        float snr = FastMath.clamp(network.snr(position, lane), -2, 3);
        float place = step.pitches[candidate] + axis.first();
        float nearMains = 0;
        for (float semitones : mains) {
            nearMains = Math.max(nearMains, 1 - Math.abs(place - semitones) * (1 / MAINS_WIDTH));
        }
        inputs[FIRST_OTHER] = snr;
        inputs[FIRST_OTHER + 1] = (place - 36) / 18;
        inputs[FIRST_OTHER + 2] = Math.max(0, 24 - place) / 8;
        inputs[FIRST_OTHER + 3] = nearMains;
        inputs[FIRST_OTHER + 4] = FastMath.clamp(step.pitches[candidate] - step.pitches[step.best], -24, 24) / 12;
        step.levels[candidate] = step.level - 0.5f * FastMath.log(1 + FastMath.exp(-2 * snr));
        step.snr = candidate == step.best ? snr : step.snr;
    }

    private static float scaled(float logProbability) {
        return Math.max(logProbability, -8) / 4 + 1;
    }
}

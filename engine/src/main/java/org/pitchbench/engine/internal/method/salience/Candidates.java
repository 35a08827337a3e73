package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Framing.SCORED_ROWS;
import static org.pitchbench.engine.internal.method.salience.PitchAxis.CLASSES_PER_SEMITONE;

import java.util.Arrays;

/** Finds the few pitches of a step that the selector chooses among, and describes them as {@code candidates.py} does. */
final class Candidates {
    static final int COUNT = 4;

    /** A candidate covers its own semitone and both neighbours. */
    static final int CLASSES_EACH = 3 * CLASSES_PER_SEMITONE;

    static final int CLASSES = COUNT * CLASSES_EACH;
    private static final int FIRST_MASS = SCORED_ROWS * CLASSES_EACH;
    private static final int FIRST_OTHER = FIRST_MASS + SCORED_ROWS;

    /** Where the context from the past starts among the inputs. That from the future follows it. */
    static final int FIRST_CONTEXT = FIRST_OTHER + 5;

    /** The inputs before the network's embedding, which comes last. */
    static final int OTHER_INPUTS = FIRST_CONTEXT + 2 * Context.FEATURES;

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

    /** By cell: its score, until a candidate covers it. */
    private final float[] free;

    /** By candidate and semitone: the cell that it offers, or none. */
    private final int[] offered = new int[3 * COUNT];

    private final float[][] masses = new float[SCORED_ROWS][CLASSES];

    Candidates(Network network, PitchAxis axis) {
        this.network = network;
        this.axis = axis;
        this.rowScores = new float[SCORED_ROWS][axis.count()];
        this.free = new float[axis.count()];
        for (int i = 0; i < mains.length; i++) {
            mains[i] = (float) PitchAxis.semitones(MAINS_HZ[i]);
        }
    }

    /** Fills in a step, which has its level, from one that the network has just scored. */
    void find(long scored, Step step) {
        Cells cells = network.grid.cells(scored);
        float[][] scores = network.scores.at(scored);
        scoreCells(scores, cells.count);
        choose(cells, step);
        for (int row = 0; row < SCORED_ROWS; row++) {
            normalise(row, scores, network.unvoicedLogits.at(scored)[0][row], step);
        }
        step.best = 0;
        for (int candidate = 0; candidate < step.candidates; candidate++) {
            weigh(candidate, step);
            step.best = step.probabilities[candidate] > step.probabilities[step.best] ? candidate : step.best;
        }
        for (int candidate = 0; candidate < step.candidates; candidate++) {
            int cell = offered[3 * candidate + 1];
            describe(candidate, FastMath.clamp(scores[cell][Network.SNR], -2, 3), step);
            System.arraycopy(network.embeddings.at(scored)[cell], 0, step.inputs[candidate], OTHER_INPUTS, Plane.WIDTH);
        }
        System.arraycopy(network.peaks.at(scored)[0], 0, step.stepInputs, SCORED_ROWS, Plane.WIDTH);
        step.power = StrictMath.exp(2 * step.levels[step.best]);
    }

    private void scoreCells(float[][] scores, int count) {
        for (int row = 0; row < SCORED_ROWS; row++) {
            int first = row * CLASSES_PER_SEMITONE;
            float most = TAKEN;
            for (int cell = 0; cell < count; cell++) {
                float[] logits = scores[cell];
                rowScores[row][cell] = Math.max(Math.max(logits[first], logits[first + 2]), logits[first + 1]);
                most = Math.max(most, rowScores[row][cell]);
            }
            highest[row] = most;
        }
        for (int cell = 0; cell < count; cell++) {
            free[cell] = Math.max(rowScores[0][cell] - highest[0], rowScores[1][cell] - highest[1]);
        }
    }

    /** The best cells in turn, none beside an earlier one, while any is left. */
    private void choose(Cells cells, Step step) {
        Arrays.fill(step.classes, Step.NOT_OFFERED);
        for (step.candidates = 0; step.candidates < COUNT; step.candidates++) {
            int best = 0;
            for (int cell = 1; cell < cells.count; cell++) {
                best = free[cell] > free[best] ? cell : best;
            }
            if (free[best] == TAKEN) {
                return;
            }
            step.positions[step.candidates] = cells.positions[best];
            for (int k = 0; k < 3; k++) {
                offer(cells, cells.positions[best] - 1 + k, 3 * step.candidates + k, step);
            }
        }
    }

    private void offer(Cells cells, int position, int index, Step step) {
        int cell = cells.at(position);
        offered[index] = cell;
        if (cell != Cells.NONE && free[cell] != TAKEN) {
            free[cell] = TAKEN;
            for (int third = 0; third < CLASSES_PER_SEMITONE; third++) {
                step.classes[index * CLASSES_PER_SEMITONE + third] = position * CLASSES_PER_SEMITONE + third;
            }
        }
    }

    /** Turns a row's logits into log probabilities among the offered classes and "unvoiced". */
    private void normalise(int row, float[][] scores, float unvoicedLogit, Step step) {
        float[] logs = step.logits[row];
        float[] mass = masses[row];
        int count = step.candidates * CLASSES_EACH;
        Arrays.fill(logs, TAKEN);
        float most = unvoicedLogit;
        for (int k = 0; k < count; k++) {
            if (step.classes[k] != Step.NOT_OFFERED) {
                logs[k] = scores[offered[k / CLASSES_PER_SEMITONE]][
                        row * CLASSES_PER_SEMITONE + k % CLASSES_PER_SEMITONE];
                most = Math.max(most, logs[k]);
            }
        }
        float sum = mass(unvoicedLogit - most);
        for (int k = 0; k < count; k++) {
            mass[k] = mass(logs[k] - most);
            sum += mass[k];
        }
        float logSum = most + FastMath.log(sum);
        float gain = 1 / sum;
        for (int k = 0; k < count; k++) {
            if (logs[k] != TAKEN) {
                logs[k] = Math.max(LEAST_LOG, logs[k] - logSum);
                mass[k] = Math.max(LEAST_MASS, mass[k] * gain);
            }
        }
        logs[CLASSES] = Math.max(LEAST_LOG, unvoicedLogit - logSum);
        step.stepInputs[row] = scaled(logs[CLASSES]);
    }

    private static float mass(float logit) {
        return logit > LEAST_LOG ? FastMath.exp(logit) : 0;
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
                inputs[row * CLASSES_EACH + k] = scaled(step.logits[row][candidate * CLASSES_EACH + k]);
            }
            inputs[FIRST_MASS + row] = sum;
            total += sum;
        }
        step.probabilities[candidate] = total / SCORED_ROWS;
        step.pitches[candidate] = step.positions[candidate] + moment / (CLASSES_PER_SEMITONE * total);
    }

    private void describe(int candidate, float snr, Step step) {
        float[] inputs = step.inputs[candidate];
        float place = step.pitches[candidate] + axis.first();
        float nearMains = 0;
        for (float semitones : mains) {
            nearMains = Math.max(nearMains, 1 - Math.abs(place - semitones) * (1 / MAINS_WIDTH));
        }
        inputs[FIRST_OTHER] = snr;
        inputs[FIRST_OTHER + 1] = PitchAxis.height(place);
        inputs[FIRST_OTHER + 2] = PitchAxis.lowness(place);
        inputs[FIRST_OTHER + 3] = nearMains;
        inputs[FIRST_OTHER + 4] = FastMath.clamp(step.pitches[candidate] - step.pitches[step.best], -24, 24) / 12;
        step.levels[candidate] = step.level - 0.5f * FastMath.log(1 + FastMath.exp(-2 * snr));
        step.snr = candidate == step.best ? snr : step.snr;
    }

    private static float scaled(float logProbability) {
        return Math.max(logProbability, -8) / 4 + 1;
    }
}

package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Candidates.CLASSES_EACH;
import static org.pitchbench.engine.internal.method.salience.Candidates.COUNT;
import static org.pitchbench.engine.internal.method.salience.Framing.SCORED_ROWS;

import java.util.function.Consumer;

/**
 * Corrects each step's logits from its neighbours over a second or two and from its context, as in {@code selector.py}.
 * A causal one hands each step on at once, and the other about a second later.
 */
final class Selector implements Consumer<Step> {
    static final int WIDTH = 32;

    /** More than any layer reaches, with a batch. */
    static final int KEPT_STEPS = 128;

    private static final int[] SPACINGS = {1, 2, 5, 12, 30};
    private static final int FILE_BATCH_STEPS = 8;
    private static final float[] ZEROS = new float[WIDTH];

    /** The states of the latest steps and their candidates, between two layers. */
    static final class States {
        private final float[][] ring = new float[KEPT_STEPS * (COUNT + 1)][WIDTH];
        long count;

        float[] of(long step, int candidate) {
            return ring[slot(step) * (COUNT + 1) + candidate];
        }

        float[] ofStep(long step) {
            return of(step, COUNT);
        }

        boolean has(long step) {
            return step >= 0 && step < count;
        }
    }

    /** The latest candidates, which outlast their steps. */
    static final class Pitches {
        private final float[] ring = new float[KEPT_STEPS * COUNT * 2];

        float pitch(long step, int candidate) {
            return ring[2 * (slot(step) * COUNT + candidate)];
        }

        float logProbability(long step, int candidate) {
            return ring[2 * (slot(step) * COUNT + candidate) + 1];
        }
    }

    private final int batch;
    private final Dense candidateHidden;
    private final Dense candidateState;
    private final Dense stepState;
    private final SelectorLayer[] layers = new SelectorLayer[SPACINGS.length];
    private final States[] states = new States[SPACINGS.length + 1];
    private final Dense voiced;
    private final Dense unvoiced;
    private final Pitches pitches = new Pitches();
    private final Step[] steps = new Step[KEPT_STEPS];
    private final float[][] inputs;
    private final Consumer<Step> next;
    private long taken;
    private long given;

    /** A step must stay as it is until it has been handed on. */
    Selector(SalienceModel model, String name, boolean causal, Consumer<Step> next) {
        this.batch = causal ? 1 : FILE_BATCH_STEPS;
        this.next = next;
        this.inputs = new float[batch * COUNT][];
        candidateHidden = new Dense(model, name + ".candidate.0", Candidates.INPUTS, WIDTH, inputs.length);
        candidateState = new Dense(model, name + ".candidate.2", WIDTH, WIDTH, inputs.length);
        stepState = new Dense(model, name + ".step", Candidates.STEP_INPUTS, WIDTH, batch);
        states[0] = new States();
        for (int i = 0; i < layers.length; i++) {
            layers[i] = new SelectorLayer(model, name + ".layers." + i, SPACINGS[i], causal, batch);
            states[i + 1] = new States();
        }
        voiced = new Dense(model, name + ".voiced", WIDTH, SCORED_ROWS * CLASSES_EACH, inputs.length);
        unvoiced = new Dense(model, name + ".unvoiced", WIDTH, SCORED_ROWS, batch);
    }

    @Override
    public void accept(Step step) {
        int slot = slot(taken++);
        steps[slot] = step;
        for (int candidate = 0; candidate < COUNT; candidate++) {
            pitches.ring[2 * (slot * COUNT + candidate)] = step.pitches[candidate];
            pitches.ring[2 * (slot * COUNT + candidate) + 1] = FastMath.log(step.probabilities[candidate]);
        }
        if (taken - states[0].count == batch) {
            advance(false);
        }
    }

    void finish() {
        advance(true);
    }

    private void advance(boolean ended) {
        start((int) (taken - states[0].count));
        for (int i = 0; i < layers.length; i++) {
            long ready = states[i].count - (ended ? 0 : layers[i].waitSteps);
            while (states[i + 1].count < ready) {
                layers[i].apply(states[i], states[i + 1], (int) Math.min(batch, ready - states[i + 1].count), pitches);
            }
        }
        States last = states[layers.length];
        while (given < last.count) {
            correct(last, (int) Math.min(batch, last.count - given));
        }
    }

    private void start(int count) {
        States first = states[0];
        for (int i = 0; i < count; i++) {
            System.arraycopy(steps[slot(first.count + i)].inputs, 0, inputs, i * COUNT, COUNT);
        }
        candidateState.multiply(candidateHidden.rectified(inputs, count * COUNT), count * COUNT);
        for (int i = 0; i < count * COUNT; i++) {
            candidateState.add(i, ZEROS, first.of(first.count + i / COUNT, i % COUNT));
        }
        for (int i = 0; i < count; i++) {
            inputs[i] = steps[slot(first.count + i)].stepInputs;
        }
        stepState.multiply(inputs, count);
        for (int i = 0; i < count; i++) {
            stepState.add(i, ZEROS, first.ofStep(first.count + i));
        }
        first.count += count;
    }

    private void correct(States last, int count) {
        for (int i = 0; i < count * COUNT; i++) {
            inputs[i] = last.of(given + i / COUNT, i % COUNT);
        }
        voiced.multiply(inputs, count * COUNT);
        for (int i = 0; i < count; i++) {
            inputs[i] = last.ofStep(given + i);
        }
        unvoiced.multiply(inputs, count);
        for (int i = 0; i < count; i++) {
            Step step = steps[slot(given++)];
            for (int row = 0; row < SCORED_ROWS; row++) {
                float[] logits = step.logits[row];
                for (int candidate = 0; candidate < COUNT; candidate++) {
                    for (int k = 0; k < CLASSES_EACH; k++) {
                        logits[candidate * CLASSES_EACH + k] +=
                                voiced.output(i * COUNT + candidate, row * CLASSES_EACH + k);
                    }
                }
                logits[Candidates.CLASSES] += unvoiced.output(i, row);
            }
            next.accept(step);
        }
    }

    private static int slot(long step) {
        return (int) step & (KEPT_STEPS - 1);
    }
}

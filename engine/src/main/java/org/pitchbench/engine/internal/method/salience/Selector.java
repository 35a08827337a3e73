package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Candidates.CLASSES_EACH;
import static org.pitchbench.engine.internal.method.salience.Candidates.COUNT;
import static org.pitchbench.engine.internal.method.salience.Framing.SCORED_ROWS;
import static org.pitchbench.engine.internal.method.salience.Plane.WIDTH;
import static org.pitchbench.engine.internal.method.salience.Plane.ZEROS;

import java.util.Arrays;
import java.util.function.Consumer;
import org.pitchbench.engine.internal.kernel.Dense;
import org.pitchbench.engine.internal.kernel.NoInline;

/**
 * Corrects each step's logits from its neighbours over a few seconds and from its context, as in {@code selector.py}.
 * A causal one hands each step on at once, and the other about four seconds later.
 */
final class Selector implements Consumer<Step> {
    /** Its planes have a row for each candidate, and then this one for the whole step. */
    static final int STEP_ROW = COUNT;

    /** More than all layers wait for and the last one reaches back, with a batch. */
    private static final int KEPT_STEPS = 512;

    /** With a batch, they add up to less than a chunk, which is as long as a step is kept for it. */
    private static final int[] FILE_SPACINGS = {1, 3, 8, 20, 50, 110};

    private static final int[] CAUSAL_SPACINGS = {1, 2, 5, 12, 30};
    private static final int FILE_STEPS_AT_ONCE = 16;
    private static final float[][] NO_BASES = {ZEROS, ZEROS, ZEROS, ZEROS};

    /** A step's candidates, which outlast it. */
    static final class Pitches {
        final float[] semitones = new float[COUNT];
        final float[] logProbabilities = new float[COUNT];
        int count;
    }

    final Batch batch = new Batch();
    final Plane hidden;

    private final int stepsAtOnce;
    private final Dense candidateHidden;
    private final Dense candidateState;
    private final Dense stepState;
    private final SelectorLayer[] layers;
    private final Plane last;
    private final Dense voiced;
    private final Dense unvoiced;
    private final Pitches[] pitches = new Pitches[KEPT_STEPS];
    private final Step[] steps = new Step[KEPT_STEPS];
    private final Consumer<Step> next;

    /** The JIT takes several times as long to compile this stage and the next together. */
    private final NoInline handOn = new NoInline(this::handOn);

    private long taken;
    private long given;

    /** A step must stay as it is until it has been handed on. */
    Selector(SalienceModel model, Framing framing, boolean causal, Consumer<Step> next) {
        String name =
                framing == Framing.LOW_DELAY ? "low_delay_selector" : causal ? "stream_selector" : "file_selector";
        this.stepsAtOnce = causal ? 1 : FILE_STEPS_AT_ONCE;
        this.next = next;
        hidden = plane(0);
        last = plane(0);
        candidateHidden =
                model.dense(name + ".candidate.0", WIDTH, Candidates.OTHER_INPUTS + framing.channels(), 1, true);
        candidateState = model.dense(name + ".candidate.2", WIDTH, WIDTH, 1, false);
        stepState = model.dense(name + ".step", WIDTH, SCORED_ROWS + framing.channels(), 1, false);
        int[] spacings = causal ? CAUSAL_SPACINGS : FILE_SPACINGS;
        layers = new SelectorLayer[spacings.length];
        Arrays.setAll(layers, i -> new SelectorLayer(model, name + ".layers." + i, spacings[i], causal, this));
        voiced = model.dense(name + ".voiced", SCORED_ROWS * CLASSES_EACH, WIDTH, 1, false);
        unvoiced = model.dense(name + ".unvoiced", SCORED_ROWS, WIDTH, 1, false);
        Arrays.setAll(pitches, i -> new Pitches());
    }

    /** A plane for the steps that are taken at once, and for this many more. */
    Plane plane(int moreSteps) {
        return new Plane(stepsAtOnce + moreSteps, COUNT + 1);
    }

    Pitches pitches(long step) {
        return pitches[slot(step)];
    }

    /** Adds each of a step's candidates to the batch. */
    void addEach(Dense layer, long step, float[][] inputs, float[][] bases, float[][] out) {
        for (int candidate = pitches(step).count - 1; candidate >= 0; candidate--) {
            batch.add(layer, inputs[candidate], bases[candidate], out[candidate]);
        }
    }

    @Override
    public void accept(Step step) {
        Pitches kept = pitches(taken);
        kept.count = step.candidates;
        for (int candidate = 0; candidate < kept.count; candidate++) {
            kept.semitones[candidate] = step.pitches[candidate];
            kept.logProbabilities[candidate] = FastMath.log(step.probabilities[candidate]);
        }
        steps[slot(taken++)] = step;
        if (taken - layers[0].input.end == stepsAtOnce) {
            advance(false);
        }
    }

    void finish() {
        while (last.end < taken) {
            advance(true);
        }
    }

    private void advance(boolean ended) {
        start(layers[0].input);
        for (int i = 0; i < layers.length; i++) {
            Plane out = i + 1 < layers.length ? layers[i + 1].input : last;
            long have = layers[i].input.end;
            long ready = ended && have == taken ? taken : have - layers[i].waitSteps;
            layers[i].advance(out, Math.min(ready, out.end + stepsAtOnce));
        }
        findChanges();
        while (given < last.end) {
            handOn.call();
        }
    }

    private void start(Plane out) {
        for (long step = out.end; step < taken; step++) {
            addEach(candidateHidden, step, steps[slot(step)].inputs, NO_BASES, hidden.at(step));
        }
        batch.flush(candidateHidden);
        for (long step = out.end; step < taken; step++) {
            addEach(candidateState, step, hidden.at(step), NO_BASES, out.at(step));
        }
        batch.flush(candidateState);
        for (; out.end < taken; out.end++) {
            batch.add(stepState, steps[slot(out.end)].stepInputs, ZEROS, out.at(out.end)[STEP_ROW]);
        }
        batch.flush(stepState);
    }

    private void findChanges() {
        for (long step = given; step < last.end; step++) {
            addEach(voiced, step, last.at(step), NO_BASES, hidden.at(step));
        }
        batch.flush(voiced);
        for (long step = given; step < last.end; step++) {
            batch.add(unvoiced, last.at(step)[STEP_ROW], ZEROS, hidden.at(step)[STEP_ROW]);
        }
        batch.flush(unvoiced);
    }

    private void handOn() {
        float[][] changes = hidden.at(given);
        Step step = steps[slot(given++)];
        for (int row = 0; row < SCORED_ROWS; row++) {
            float[] logits = step.logits[row];
            for (int k = 0; k < step.candidates * CLASSES_EACH; k++) {
                logits[k] += changes[k / CLASSES_EACH][row * CLASSES_EACH + k % CLASSES_EACH];
            }
            logits[Candidates.CLASSES] += changes[STEP_ROW][row];
        }
        next.accept(step);
    }

    private static int slot(long step) {
        return (int) step & (KEPT_STEPS - 1);
    }
}

package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Candidates.COUNT;
import static org.pitchbench.engine.internal.method.salience.Selector.WIDTH;

import java.util.Arrays;

/** Updates the state of each step, and then of each of its candidates, from two other steps. */
final class SelectorLayer {
    private static final int LINK_INPUTS = 2;
    private static final float[] NOTHING = new float[WIDTH];

    /** How far it reads ahead. */
    final int waitSteps;

    private final int[] distances;
    private final float rootSpacing;
    private final Dense stepHidden;
    private final Dense stepChange;
    private final Dense candidateHidden;
    private final Dense candidateChange;
    private final float[][] inputs;

    SelectorLayer(SalienceModel model, String name, int spacing, boolean causal, int batch) {
        this.waitSteps = causal ? 0 : spacing;
        this.distances = new int[] {-spacing, causal ? -2 * spacing : spacing};
        this.rootSpacing = (float) Math.sqrt(spacing);
        this.inputs = new float[COUNT * batch][4 * WIDTH + 2 * LINK_INPUTS];
        this.stepHidden = new Dense(model, name + ".step.0", 4 * WIDTH, WIDTH, batch);
        this.stepChange = new Dense(model, name + ".step.2", WIDTH, WIDTH, batch);
        this.candidateHidden = new Dense(model, name + ".candidate.0", inputs[0].length, WIDTH, inputs.length);
        this.candidateChange = new Dense(model, name + ".candidate.2", WIDTH, WIDTH, inputs.length);
    }

    /** Takes the next steps from one set of states to the next. */
    void apply(Selector.States in, Selector.States out, int count, Selector.Pitches pitches) {
        long first = out.count;
        for (int i = 0; i < count; i++) {
            gatherStep(in, first + i, inputs[i]);
        }
        stepChange.multiply(stepHidden.rectified(inputs, count), count);
        for (int i = 0; i < count; i++) {
            long step = first + i;
            stepChange.add(i, in.ofStep(step), out.ofStep(step));
            for (int candidate = 0; candidate < COUNT; candidate++) {
                float[] input = inputs[i * COUNT + candidate];
                System.arraycopy(in.of(step, candidate), 0, input, 0, WIDTH);
                System.arraycopy(out.ofStep(step), 0, input, 3 * WIDTH, WIDTH);
                link(in, step, 0, pitches.pitch(step, candidate), pitches, input);
                link(in, step, 1, pitches.pitch(step, candidate), pitches, input);
            }
        }
        candidateChange.multiply(candidateHidden.rectified(inputs, count * COUNT), count * COUNT);
        for (int i = 0; i < count * COUNT; i++) {
            candidateChange.add(i, inputs[i], out.of(first + i / COUNT, i % COUNT));
        }
        out.count += count;
    }

    private void gatherStep(Selector.States in, long step, float[] input) {
        float[] a = in.of(step, 0);
        float[] b = in.of(step, 1);
        float[] c = in.of(step, 2);
        float[] d = in.of(step, 3);
        for (int i = 0; i < WIDTH; i++) {
            input[i] = highest(highest(a[i], b[i]), highest(c[i], d[i]));
        }
        System.arraycopy(input, 0, input, 3 * WIDTH, WIDTH);
        System.arraycopy(in.ofStep(step), 0, input, 0, WIDTH);
        for (int side = 0; side < 2; side++) {
            long other = step + distances[side];
            System.arraycopy(in.has(other) ? in.ofStep(other) : NOTHING, 0, input, (1 + side) * WIDTH, WIDTH);
        }
    }

    /** It has no branch to mispredict, and is quicker than {@code Math.max}. */
    private static float highest(float a, float b) {
        return (a + b + Math.abs(a - b)) * 0.5f;
    }

    /** Writes the state of a pitch's likeliest continuation in another step, and how far that lies from it. */
    private void link(Selector.States in, long step, int side, float pitch, Selector.Pitches pitches, float[] input) {
        long other = step + distances[side];
        int at = 4 * WIDTH + side * LINK_INPUTS;
        if (!in.has(other)) {
            System.arraycopy(NOTHING, 0, input, (1 + side) * WIDTH, WIDTH);
            Arrays.fill(input, at, at + LINK_INPUTS, 0);
            return;
        }
        int best = 0;
        float most = Float.NEGATIVE_INFINITY;
        float cost = 2 / rootSpacing;
        for (int candidate = 0; candidate < COUNT; candidate++) {
            float score = pitches.logProbability(other, candidate) / 2
                    - Math.abs(pitches.pitch(other, candidate) - pitch) * cost;
            if (score > most) {
                most = score;
                best = candidate;
            }
        }
        float interval = pitches.pitch(other, best) - pitch;
        System.arraycopy(in.of(other, best), 0, input, (1 + side) * WIDTH, WIDTH);
        input[at] = Math.max(-2, Math.min(2, interval * cost / 2));
        input[at + 1] = (float) Math.sqrt(Math.min(9, Math.abs(interval)));
    }
}

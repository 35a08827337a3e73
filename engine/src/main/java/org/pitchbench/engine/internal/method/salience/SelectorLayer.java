package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Plane.WIDTH;
import static org.pitchbench.engine.internal.method.salience.Plane.ZEROS;
import static org.pitchbench.engine.internal.method.salience.Selector.STEP_ROW;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Dense;

/** Updates the state of each step, and then of each of its candidates, from two other steps. */
final class SelectorLayer {
    private static final int LINK_INPUTS = 2;

    /** How far it reads ahead. */
    final int waitSteps;

    final Plane input;

    private final Selector selector;
    private final int[] distances;
    private final float cost;
    private final Dense stepHidden;
    private final Dense stepChange;
    private final Dense candidateHidden;
    private final Dense candidateChange;

    SelectorLayer(SalienceModel model, String name, int spacing, boolean causal, Selector selector) {
        this.waitSteps = causal ? 0 : spacing;
        this.input = selector.plane(2 * spacing);
        this.selector = selector;
        this.distances = new int[] {-spacing, causal ? -2 * spacing : spacing};
        this.cost = 2 / (float) Math.sqrt(spacing);
        this.stepHidden = model.dense(name + ".step.0", WIDTH, 4 * WIDTH, 1, true);
        this.stepChange = model.dense(name + ".step.2", WIDTH, WIDTH, 1, false);
        this.candidateHidden = model.dense(name + ".candidate.0", WIDTH, 4 * WIDTH + 2 * LINK_INPUTS, 1, true);
        this.candidateChange = model.dense(name + ".candidate.2", WIDTH, WIDTH, 1, false);
    }

    /** Takes the steps before {@code end} to the next plane. */
    void advance(Plane out, long end) {
        Batch batch = selector.batch;
        Plane hidden = selector.hidden;
        for (long step = out.end; step < end; step++) {
            batch.add(stepHidden, gatherStep(step, batch.spare()), ZEROS, hidden.at(step)[STEP_ROW]);
        }
        batch.flush(stepHidden);
        for (long step = out.end; step < end; step++) {
            batch.add(stepChange, hidden.at(step)[STEP_ROW], input.at(step)[STEP_ROW], out.at(step)[STEP_ROW]);
        }
        batch.flush(stepChange);
        for (long step = out.end; step < end; step++) {
            addCandidates(step, out.at(step)[STEP_ROW], hidden.at(step));
        }
        batch.flush(candidateHidden);
        for (; out.end < end; out.end++) {
            selector.addEach(candidateChange, out.end, hidden.at(out.end), input.at(out.end), out.at(out.end));
        }
        batch.flush(candidateChange);
    }

    private boolean has(long step) {
        return step >= 0 && step < input.end;
    }

    private float[] gatherStep(long step, float[] gathered) {
        float[][] rows = input.at(step);
        selector.batch.peaks(rows, selector.pitches(step).count, gathered);
        System.arraycopy(gathered, 0, gathered, 3 * WIDTH, WIDTH);
        System.arraycopy(rows[STEP_ROW], 0, gathered, 0, WIDTH);
        for (int side = 0; side < 2; side++) {
            long other = step + distances[side];
            System.arraycopy(has(other) ? input.at(other)[STEP_ROW] : ZEROS, 0, gathered, (1 + side) * WIDTH, WIDTH);
        }
        return gathered;
    }

    private void addCandidates(long step, float[] stepState, float[][] out) {
        Selector.Pitches own = selector.pitches(step);
        float[][] rows = input.at(step);
        for (int candidate = 0; candidate < own.count; candidate++) {
            float[] gathered = selector.batch.spare();
            System.arraycopy(rows[candidate], 0, gathered, 0, WIDTH);
            link(step, 0, own.semitones[candidate], gathered);
            link(step, 1, own.semitones[candidate], gathered);
            System.arraycopy(stepState, 0, gathered, 3 * WIDTH, WIDTH);
            selector.batch.add(candidateHidden, gathered, ZEROS, out[candidate]);
        }
    }

    /** Writes the state of a pitch's likeliest continuation in another step, and how far that lies from it. */
    private void link(long step, int side, float pitch, float[] gathered) {
        long other = step + distances[side];
        int at = 4 * WIDTH + side * LINK_INPUTS;
        if (!has(other)) {
            System.arraycopy(ZEROS, 0, gathered, (1 + side) * WIDTH, WIDTH);
            Arrays.fill(gathered, at, at + LINK_INPUTS, 0);
            return;
        }
        Selector.Pitches there = selector.pitches(other);
        int best = 0;
        float most = Float.NEGATIVE_INFINITY;
        for (int candidate = 0; candidate < there.count; candidate++) {
            float score = there.logProbabilities[candidate] / 2 - Math.abs(there.semitones[candidate] - pitch) * cost;
            if (score > most) {
                most = score;
                best = candidate;
            }
        }
        float interval = there.semitones[best] - pitch;
        System.arraycopy(input.at(other)[best], 0, gathered, (1 + side) * WIDTH, WIDTH);
        gathered[at] = FastMath.clamp(interval * cost / 2, -2, 2);
        gathered[at + 1] = (float) Math.sqrt(FastMath.clamp(Math.abs(interval), 0, 9));
    }
}

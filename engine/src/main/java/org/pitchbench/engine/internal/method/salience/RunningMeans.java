package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Plane.WIDTH;
import static org.pitchbench.engine.internal.method.salience.Plane.ZEROS;

import java.util.function.LongFunction;
import org.pitchbench.engine.internal.kernel.Dense;

/** The running means of each position in a model of version 1. A stream reads them at once, and a file two seconds later. */
final class RunningMeans implements Network.Stage {
    static final int FILE_LEAD_STEPS = 100;

    /** Keeps a mean from fading into denormal numbers, which are slow. */
    private static final float TINY = 1e-20f;

    private final Grid grid;
    private final LongFunction<Step> steps;
    private final Dense toValues;
    private final Dense gate;
    private final Dense mix;
    private final Dense fromLevels;
    private final Mean[] means;
    private final float[][] meanRows;
    private final float[] levels;
    private final float[] outputs = new float[WIDTH];
    private final Plane input;
    private final Plane values;
    private final double[] loudness;
    private int waitSteps;
    private long done;

    RunningMeans(SalienceModel model, Grid grid, PitchAxis axis, LongFunction<Step> steps, boolean isLive) {
        this.grid = grid;
        this.steps = steps;
        this.toValues = model.dense("context.values", grid.channels, grid.channels, 1, true);
        this.gate = model.dense("context.gate", 1, grid.channels, 1, false);
        this.mix = model.dense("context.mix", grid.channels, grid.channels, 1, false);
        int lead = isLive ? 0 : 1;
        this.waitSteps = lead * FILE_LEAD_STEPS;
        this.means = new Mean[] {
            new Mean(0, 150, waitSteps, true), new Mean(1, 100, lead * 50, false), new Mean(2, 5, lead * 7, false)
        };
        this.levels = new float[1 + means.length];
        this.levels[0] = lead;
        this.fromLevels = model.linear("context.levels", grid.channels, levels.length);
        this.meanRows = new float[axis.count()][WIDTH];
        this.loudness = new double[waitSteps + 1];
        this.input = grid.plane(waitSteps);
        this.values = grid.plane(waitSteps);
    }

    @Override
    public Plane input() {
        return input;
    }

    @Override
    public void advance(Plane out) {
        for (; values.end < input.end; values.end++) {
            take(values.end);
        }
        if (done < input.end - waitSteps) {
            give(out.at(out.end++));
        }
    }

    /** At the end of the signal: lets one more step through, and says whether it held any. */
    boolean release() {
        waitSteps = (int) (input.end - done - 1);
        return waitSteps >= 0;
    }

    private void take(long step) {
        for (int p = 0; p < meanRows.length; p++) {
            grid.batch.add(toValues, input.at(step)[p], ZEROS, values.at(step)[p]);
        }
        grid.batch.flush(toValues);
        grid.batch.add(gate, grid.peaks(input, step, grid.batch.spare()), ZEROS, outputs);
        grid.batch.flush(gate);
        loudness[slot(step)] = 1.5 * steps.apply(step).level + 4 * StrictMath.tanh(outputs[0] / 4);
    }

    /** Gives the oldest step that it holds, with its means mixed in. */
    private void give(float[][] out) {
        Step step = steps.apply(done);
        for (int i = 0; i < means.length; i++) {
            means[i].catchUp();
            levels[1 + i] = FastMath.clamp((float) (step.level - means[i].level), -6, 6);
        }
        step.isMainSound = step.level > means[0].level - Context.MOST_UNDER_MAIN_LEVEL;
        grid.batch.add(fromLevels, levels, ZEROS, outputs);
        grid.batch.flush(fromLevels);
        float[][] trunk = input.at(done++);
        for (int p = 0; p < meanRows.length; p++) {
            for (int channel = 0; channel < grid.channels; channel++) {
                trunk[p][channel] += outputs[channel];
            }
            grid.batch.add(mix, meanRows[p], trunk[p], out[p]);
        }
        grid.batch.flush(mix);
    }

    private int slot(long step) {
        return (int) (step % loudness.length);
    }

    /** A fading mean of a third of the channels, and of the level. */
    private final class Mean {
        private final int from;
        private final int to;
        private final int memorySteps;
        private final int leadSteps;
        private final boolean favoursLoud;
        private long taken;
        private double weightSum;
        double level;

        Mean(int third, int memorySteps, int leadSteps, boolean favoursLoud) {
            this.from = third * grid.channels / 3;
            this.to = (third + 1) * grid.channels / 3;
            this.memorySteps = memorySteps;
            this.leadSteps = leadSteps;
            this.favoursLoud = favoursLoud;
        }

        void catchUp() {
            for (; taken < values.end && taken <= done + leadSteps; taken++) {
                double weight = favoursLoud ? StrictMath.exp(loudness[slot(taken)]) : 1;
                weightSum = weightSum * FastMath.exp(-1f / memorySteps) + weight;
                level += (steps.apply(taken).level - level) * weight / weightSum;
                blend(values.at(taken), (float) (weight / weightSum));
            }
        }

        private void blend(float[][] newest, float share) {
            for (int p = 0; p < meanRows.length; p++) {
                for (int i = from; i < to; i++) {
                    meanRows[p][i] += share * (newest[p][i] + TINY - meanRows[p][i]);
                }
            }
        }
    }
}

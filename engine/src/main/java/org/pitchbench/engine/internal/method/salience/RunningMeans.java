package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Planes.CHANNELS;

import java.util.function.LongFunction;
import org.pitchbench.engine.internal.method.salience.Convolution.Shape;

/** The running means of each position in a model of version 1. A stream reads them at once, and a file two seconds later. */
final class RunningMeans {
    static final int FILE_LEAD_STEPS = 100;

    /** Keeps a mean from fading into denormal numbers, which are slow. */
    private static final float TINY = 1e-20f;

    /** About 3 dB, in the natural logarithm of amplitude. */
    private static final double MOST_UNDER_MAIN_LEVEL = 0.35;

    private final Planes planes;
    private final LongFunction<Step> steps;
    private final Convolution toValues;
    private final Linear gate;
    private final float gateBias;
    private final Convolution mix;
    private final Linear fromLevels;
    private final Mean[] means;
    private final float[] meanPlane;
    private final float[] levels;
    private final float[] noBiases = new float[CHANNELS];

    /** The steps that have been taken and not yet given. */
    private final float[][] waiting;

    private final float[][] values;
    private final double[] loudness;
    private long heard;
    private long done;

    RunningMeans(SalienceModel model, Planes planes, LongFunction<Step> steps, boolean isLive) {
        this.planes = planes;
        this.steps = steps;
        this.toValues = new Convolution(model, "context.values", planes, CHANNELS, CHANNELS, Shape.POINT);
        this.gate = new Linear(model, "context.gate", planes, CHANNELS, 1);
        this.gateBias = model.tensor("context.gate.bias", 1)[0];
        this.mix = new Convolution(model, "context.mix", planes, CHANNELS, CHANNELS, Shape.POINT);
        int lead = isLive ? 0 : 1;
        this.means = new Mean[] {
            new Mean(0, 150, lead * FILE_LEAD_STEPS, true),
            new Mean(1, 100, lead * 50, false),
            new Mean(2, 5, lead * 7, false)
        };
        this.levels = new float[1 + means.length];
        this.levels[0] = lead;
        this.fromLevels = new Linear(model, "context.levels", planes, levels.length, CHANNELS);
        this.meanPlane = planes.create(CHANNELS);
        this.loudness = new double[lead * FILE_LEAD_STEPS + 1];
        this.waiting = new float[loudness.length][meanPlane.length];
        this.values = new float[loudness.length][meanPlane.length];
    }

    /** Takes the trunk, and says whether an earlier one is due. */
    boolean take() {
        int slot = slot(heard);
        System.arraycopy(planes.trunk, 0, waiting[slot], 0, meanPlane.length);
        toValues.apply(planes.trunk, values[slot]);
        planes.rectify(values[slot], noBiases);
        float gated = gate.apply(planes.peaks(planes.trunk))[0] + gateBias;
        loudness[slot] = 1.5 * steps.apply(heard++).level + 4 * StrictMath.tanh(gated / 4);
        return heard - done == waiting.length;
    }

    boolean holdsAny() {
        return done < heard;
    }

    /** Sets the trunk to the oldest that it holds, with its means mixed in. */
    void give() {
        Step step = steps.apply(done);
        for (int i = 0; i < means.length; i++) {
            means[i].catchUp();
            levels[1 + i] = FastMath.clamp((float) (step.level - means[i].level), -6, 6);
        }
        step.isMainSound = step.level > means[0].level - MOST_UNDER_MAIN_LEVEL;
        System.arraycopy(waiting[slot(done++)], 0, planes.trunk, 0, meanPlane.length);
        mix.apply(meanPlane, planes.change);
        float[] shifts = fromLevels.apply(levels);
        for (int channel = 0; channel < CHANNELS; channel++) {
            int start = planes.layout.start(channel);
            for (int i = start; i < start + planes.positions; i++) {
                planes.trunk[i] += planes.change[i] + shifts[channel];
            }
        }
    }

    private int slot(long step) {
        return (int) (step % waiting.length);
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
            this.from = planes.layout.start(third * CHANNELS / 3);
            this.to = planes.layout.start((third + 1) * CHANNELS / 3);
            this.memorySteps = memorySteps;
            this.leadSteps = leadSteps;
            this.favoursLoud = favoursLoud;
        }

        void catchUp() {
            for (; taken < heard && taken <= done + leadSteps; taken++) {
                double weight = favoursLoud ? StrictMath.exp(loudness[slot(taken)]) : 1;
                weightSum = weightSum * FastMath.exp(-1f / memorySteps) + weight;
                level += (steps.apply(taken).level - level) * weight / weightSum;
                blend(values[slot(taken)], (float) (weight / weightSum), meanPlane);
            }
        }

        private void blend(float[] newest, float share, float[] mean) {
            for (int i = from; i < to; i++) {
                mean[i] += share * (newest[i] + TINY - mean[i]);
            }
        }
    }
}

package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Planes.CHANNELS;

import java.util.function.Consumer;
import org.pitchbench.engine.internal.method.salience.Convolution.Shape;

/**
 * Running means of each position, which tell the main voice from rivals and from hum. A stream reads them at once. A
 * file reads them up to two seconds later, so that a rival who speaks first is known for one.
 */
final class Context implements Consumer<float[]> {
    static final int FILE_LEAD_STEPS = 100;

    /** Keeps a mean from fading into denormal numbers, which are slow. */
    private static final float TINY = 1e-20f;

    private final Planes planes;
    private final StepLog log;
    private final Convolution toValues;
    private final Linear gate;
    private final Convolution mix;
    private final Linear fromLevels;
    private final Consumer<float[]> next;
    private final RunningMean[] means;
    private final float[] meanPlane;
    private final float[] peaks = new float[CHANNELS];
    private final float[] levels;

    /** The steps that have been heard and not yet handed on. */
    private final float[][] waiting;

    private final float[][] values;
    private final double[] loudness;
    private long heard;
    private long done;

    Context(SalienceModel model, Planes planes, StepLog log, boolean isLive, Consumer<float[]> next) {
        this.planes = planes;
        this.log = log;
        this.toValues = new Convolution(model, "context.values", planes, CHANNELS, CHANNELS, Shape.POINT);
        this.gate = new Linear(model, "context.gate", CHANNELS, model.tensor("context.gate.bias", 1));
        this.mix = new Convolution(model, "context.mix", planes, CHANNELS, CHANNELS, Shape.POINT);
        this.next = next;
        int lead = isLive ? 0 : 1;
        this.means = new RunningMean[] {
            new RunningMean(0, 150, lead * FILE_LEAD_STEPS, true),
            new RunningMean(1, 100, lead * 50, false),
            new RunningMean(2, 5, lead * 7, false)
        };
        this.levels = new float[1 + means.length];
        this.levels[0] = lead;
        this.fromLevels = new Linear(model, "context.levels", levels.length, mix.biases);
        this.meanPlane = planes.create(CHANNELS);
        this.loudness = new double[lead * FILE_LEAD_STEPS + 1];
        this.waiting = new float[loudness.length][meanPlane.length];
        this.values = new float[loudness.length][meanPlane.length];
    }

    @Override
    public void accept(float[] plane) {
        int slot = slot(heard);
        System.arraycopy(plane, 0, waiting[slot], 0, plane.length);
        System.arraycopy(toValues.apply(plane), 0, values[slot], 0, plane.length);
        planes.rectify(values[slot]);
        planes.peaks(plane, peaks);
        loudness[slot] = 1.5 * log.level(heard) + 4 * StrictMath.tanh(gate.apply(peaks)[0] / 4);
        heard++;
        if (heard - done == waiting.length) {
            handOn();
        }
    }

    void finish() {
        while (done < heard) {
            handOn();
        }
    }

    private void handOn() {
        for (int i = 0; i < means.length; i++) {
            means[i].catchUp();
            levels[1 + i] = FastMath.clamp((float) (log.level(done) - means[i].level), -6, 6);
        }
        log.noteMainLevel(done, (float) means[0].level);
        float[] plane = waiting[slot(done++)];
        planes.add(mix.apply(meanPlane, fromLevels.apply(levels)), plane);
        next.accept(plane);
    }

    private int slot(long step) {
        return (int) (step % waiting.length);
    }

    /** A fading mean of a third of the channels, and of the level. */
    private final class RunningMean {
        private final int from;
        private final int to;
        private final int memorySteps;
        private final int leadSteps;
        private final boolean favoursLoud;
        private long taken;
        private double weightSum;
        double level;

        RunningMean(int third, int memorySteps, int leadSteps, boolean favoursLoud) {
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
                level += (log.level(taken) - level) * weight / weightSum;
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

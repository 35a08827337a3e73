package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.PitchAxis.CLASSES_PER_SEMITONE;

import java.util.Arrays;
import java.util.function.Consumer;

/** Runs a model in version 1 of the format, which has running means in place of a selector. */
final class Version1Scorer implements StepRoute.Scorer {
    static final int FRAME_FEATURES = 2 + FeatureExtractor.FRAME_FEATURES;

    private static final float PEAK_FALL_PER_STEP = 0.01f;

    /** How far under its first sound the model expects digital silence. */
    private static final double SILENCE_DEPTH = 20;

    private final Network network;
    private final RunningMeans means;
    private final Consumer<Step> next;
    private final Step[] steps;
    private final float[] frame = new float[FRAME_FEATURES];
    private double origin = Double.NaN;
    private double level = Double.NaN;
    private double peakLevel = Double.NEGATIVE_INFINITY;
    private long scored;

    Version1Scorer(SalienceModel model, PitchAxis axis, int[] taps, boolean isLive, Consumer<Step> next) {
        this.network = new Network(model, Framing.VERSION_1, axis, taps, 1);
        this.means = new RunningMeans(model, network.planes, this::step, isLive);
        this.next = next;
        this.steps = new Step[Framing.VERSION_1.waitSteps() + (isLive ? 0 : RunningMeans.FILE_LEAD_STEPS) + 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = new Step(axis.classes());
            Arrays.setAll(steps[i].classes, k -> k);
        }
    }

    @Override
    public int waitSteps() {
        return steps.length - 1;
    }

    @Override
    public Step step(long index) {
        return steps[(int) (index % steps.length)];
    }

    @Override
    public void next(Step step, float[] rows, float[] ownFrame) {
        if (Double.isNaN(origin) && step.level > FeatureExtractor.SILENT_LEVEL) {
            origin = step.level;
        }
        step.level = Double.isNaN(origin) ? -SILENCE_DEPTH : Math.max(-SILENCE_DEPTH, step.level - origin);
        frame[0] = Double.isNaN(level) ? 0 : 2 * FastMath.clamp((float) (step.level - level), -1.5f, 1.5f);
        level = step.level;
        peakLevel = Math.max(peakLevel - PEAK_FALL_PER_STEP, level);
        frame[1] = 0.5f * FastMath.clamp((float) (level - peakLevel), -8, 0);
        System.arraycopy(ownFrame, 0, frame, 2, ownFrame.length);
        if (network.embed(rows, frame) && means.take()) {
            handOn();
        }
    }

    @Override
    public void finish() {
        while (means.holdsAny()) {
            handOn();
        }
    }

    private void handOn() {
        means.give();
        if (network.score()) {
            Step step = step(scored++);
            for (int row = 0; row < Framing.SCORED_ROWS; row++) {
                for (int k = 0; k < step.classes.length; k++) {
                    step.logits[row][k] = network.logit(row, k / CLASSES_PER_SEMITONE, k % CLASSES_PER_SEMITONE, 0);
                }
                step.logits[row][step.classes.length] = network.unvoicedLogit(row, 0);
            }
            next.accept(step);
        }
    }
}

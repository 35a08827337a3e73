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
    private final FeatureExtractor features;
    private final float[] frame;
    private double origin = Double.NaN;
    private double level = Double.NaN;
    private double peakLevel = Double.NEGATIVE_INFINITY;
    private long scored;

    Version1Scorer(
            SalienceModel model, PitchAxis axis, FeatureExtractor features, boolean isLive, Consumer<Step> next) {
        this.network = new Network(model, Framing.VERSION_1, axis, features, 1);
        this.features = features;
        this.frame = new float[FRAME_FEATURES * features.lanes];
        this.means = new RunningMeans(model, network.grid, axis, this::step, isLive);
        network.insert(means);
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
    public void next(Step step, int lane) {
        if (Double.isNaN(origin) && step.level > FeatureExtractor.SILENT_LEVEL) {
            origin = step.level;
        }
        step.level = Double.isNaN(origin) ? -SILENCE_DEPTH : Math.max(-SILENCE_DEPTH, step.level - origin);
        frame[lane] = Double.isNaN(level) ? 0 : 2 * FastMath.clamp((float) (step.level - level), -1.5f, 1.5f);
        level = step.level;
        peakLevel = Math.max(peakLevel - PEAK_FALL_PER_STEP, level);
        frame[features.lanes + lane] = 0.5f * FastMath.clamp((float) (level - peakLevel), -8, 0);
        System.arraycopy(features.frame, 0, frame, 2 * features.lanes, features.frame.length);
        network.take(frame, lane, 1, 0);
        handOn();
    }

    @Override
    public void finish() {
        while (means.release()) {
            network.advance();
            handOn();
        }
    }

    private void handOn() {
        for (; scored < network.scores.end; scored++) {
            Step step = step(scored);
            float[][] scores = network.scores.at(scored);
            for (int row = 0; row < Framing.SCORED_ROWS; row++) {
                for (int k = 0; k < step.classes.length; k++) {
                    step.logits[row][k] =
                            scores[k / CLASSES_PER_SEMITONE][row * CLASSES_PER_SEMITONE + k % CLASSES_PER_SEMITONE];
                }
                step.logits[row][step.classes.length] = network.unvoicedLogits.at(scored)[0][row];
            }
            next.accept(step);
        }
    }
}

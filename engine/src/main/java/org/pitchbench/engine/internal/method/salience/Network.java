package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.PitchAxis.CLASSES_PER_SEMITONE;
import static org.pitchbench.engine.internal.method.salience.Planes.CHANNELS;
import static org.pitchbench.engine.internal.method.salience.Window.ROWS_PER_STEP;

import java.util.Arrays;
import java.util.function.Consumer;
import org.pitchbench.engine.internal.method.salience.Convolution.Shape;

/** The network of {@code network.py}, run one step at a time. */
final class Network {
    /** How many later steps a stream's rows wait for. */
    static final int DELAY_STEPS = 3;

    private static final int STEM_CHANNELS = 32;

    private final PitchAxis axis;
    private final Planes planes;
    private final float[] pitchWeights;
    private final Linear fromFrame;
    private final Convolution stem;
    private final Block firstBlock;
    private final Context context;
    private final Convolution voiced;
    private final Linear unvoiced;
    private final Consumer<float[][]> steps;
    private final float[] hidden;
    private final float[] plane;
    private final float[] peaks = new float[CHANNELS];
    private final float[][] logits;

    /** @param steps takes each step's logits by row and class, in arrays that are reused. The last class is "unvoiced". */
    Network(
            SalienceModel model,
            PitchAxis axis,
            int pitchFeatures,
            StepLog log,
            boolean isLive,
            Consumer<float[][]> steps) {
        this.axis = axis;
        this.steps = steps;
        planes = new Planes(axis);
        hidden = planes.create(STEM_CHANNELS);
        plane = planes.create(CHANNELS);
        logits = new float[ROWS_PER_STEP][axis.classes() + 1];

        pitchWeights = model.grouped("pitch.weight", STEM_CHANNELS, pitchFeatures);
        fromFrame =
                new Linear(model, "frame", FeatureExtractor.FRAME_FEATURES, model.tensor("pitch.bias", STEM_CHANNELS));
        stem = new Convolution(model, "stem", planes, STEM_CHANNELS, CHANNELS, Shape.POINT);
        voiced = new Convolution(model, "voiced", planes, CHANNELS, ROWS_PER_STEP * CLASSES_PER_SEMITONE, Shape.POINT);
        unvoiced = new Linear(model, "unvoiced", CHANNELS, model.tensor("unvoiced.bias", ROWS_PER_STEP));

        // Each stage is given the one that follows it, so they are made from the last to the first.
        Block last = new Block(model, "last", planes, Shape.ACROSS_TIME, Shape.acrossPitch(1), this::score);
        Block past = new Block(model, "past", planes, Shape.INTO_THE_PAST, Shape.acrossPitch(2), last);
        context = new Context(model, planes, log, isLive, past);
        Block octave = new Block(model, "octave", planes, Shape.acrossPitch(12), Shape.POINT, context);
        Block ridge = new Block(model, "ridge", planes, Shape.ACROSS_TIME, Shape.acrossPitch(1), octave);
        firstBlock = new Block(model, "near", planes, Shape.acrossPitch(1), Shape.ACROSS_TIME, ridge);
    }

    void next(FeatureExtractor features) {
        planes.kernel.convolve(
                pitchWeights, fromFrame.apply(features.frame), features.rows, features.taps, planes.layout, hidden);
        planes.rectify(hidden);
        Arrays.fill(plane, 0);
        planes.add(stem.apply(hidden), plane);
        firstBlock.accept(plane);
    }

    /** Scores the steps that waited for a file's context: all but the last {@link #DELAY_STEPS} that were given. */
    void finish() {
        context.finish();
    }

    private void score(float[] top) {
        float[] scores = voiced.apply(top);
        planes.peaks(top, peaks);
        float[] unvoicedScores = unvoiced.apply(peaks);
        for (int row = 0; row < ROWS_PER_STEP; row++) {
            for (int third = 0; third < CLASSES_PER_SEMITONE; third++) {
                int start = planes.layout.start(row * CLASSES_PER_SEMITONE + third);
                for (int p = 0; p < axis.count(); p++) {
                    logits[row][p * CLASSES_PER_SEMITONE + third] = scores[start + p];
                }
            }
            logits[row][axis.classes()] = unvoicedScores[row];
        }
        steps.accept(logits);
    }
}

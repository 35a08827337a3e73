package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Convolution.Shape.AROUND;
import static org.pitchbench.engine.internal.method.salience.Convolution.Shape.POINT;
import static org.pitchbench.engine.internal.method.salience.Convolution.Shape.past;
import static org.pitchbench.engine.internal.method.salience.Convolution.Shape.pitch;
import static org.pitchbench.engine.internal.method.salience.Framing.SCORED_ROWS;
import static org.pitchbench.engine.internal.method.salience.PitchAxis.CLASSES_PER_SEMITONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.internal.kernel.Dense;
import org.pitchbench.engine.internal.method.salience.Convolution.Shape;

/** The network of {@code network.py}. It counts steps from 0, and keeps the results of those that it scored last. */
final class Network {
    /** A part of the network, which takes steps from its own plane to the next one's as far as it can. */
    interface Stage {
        Plane input();

        void advance(Plane out);

        default void restart() {}
    }

    /** Where a cell's scores have the natural logarithm of its pitch's amplitude over all else's, after its logits. */
    static final int SNR = SCORED_ROWS * CLASSES_PER_SEMITONE;

    /** How many blocks come before the running means of a model of version 1. */
    private static final int BLOCKS_BEFORE_MEANS = 3;

    final Grid grid;

    /** For each cell: the last block's output, and its logits by row and class. */
    final Plane embeddings;

    final Plane scores;

    /** For each step: its embeddings' maxima, and each row's logit for "unvoiced". */
    final Plane peaks;

    final Plane unvoicedLogits;

    private final FeatureExtractor features;
    private final @Nullable Proposer proposer;
    private final Dense fromFrame;
    private final Dense fromPitch;
    private final Dense stem;
    private final Dense voiced;
    private final Dense unvoiced;
    private final Plane frameTerms;
    private final Plane hidden;
    private final List<Stage> stages = new ArrayList<>();

    Network(SalienceModel model, Framing framing, PitchAxis axis, FeatureExtractor features, int stepsAtOnce) {
        boolean isVersion1 = framing == Framing.VERSION_1;
        String prefix = framing.prefix;
        this.features = features;
        proposer = framing == Framing.CENTRED ? new Proposer(model, axis, features) : null;
        grid = new Grid(axis, framing.channels(), stepsAtOnce, proposer == null ? axis.count() : Proposer.MOST_CELLS);
        int frameFeatures = isVersion1 ? Version1Scorer.FRAME_FEATURES : FeatureExtractor.FRAME_FEATURES;
        fromFrame = model.linear(prefix + "frame", Plane.WIDTH, frameFeatures);
        fromPitch = model.dense(prefix + "pitch", Plane.WIDTH, features.taps.length, 1, true);
        stem = model.dense(prefix + "stem", grid.channels, Plane.WIDTH, 1, false);

        boolean causal = framing == Framing.LOW_DELAY;
        Shape around = causal ? past(1) : AROUND;
        stages.add(new Block(model, prefix + "near", grid, pitch(1), around));
        stages.add(new Block(model, prefix + "ridge", grid, causal ? past(2) : around, pitch(1)));
        stages.add(new Block(model, prefix + "octave", grid, pitch(12), POINT));
        if (framing == Framing.CENTRED) {
            stages.add(new Block(model, prefix + "recent", grid, past(1), pitch(1)));
        }
        stages.add(new Block(model, prefix + "past", grid, past(causal ? 5 : 3), pitch(2)));
        stages.add(new Block(model, prefix + "last", grid, around, pitch(1)));
        if (framing == Framing.CENTRED) {
            stages.add(new Block(model, prefix + "finish", grid, pitch(1), POINT));
        }

        voiced = model.dense(prefix + "voiced", isVersion1 ? SNR : SNR + 1, grid.channels, 1, false);
        unvoiced = model.dense(prefix + "unvoiced", SCORED_ROWS, grid.channels, 1, false);
        frameTerms = grid.stepPlane();
        hidden = grid.plane(0);
        embeddings = grid.plane(0);
        scores = grid.plane(0);
        peaks = grid.stepPlane();
        unvoicedLogits = grid.stepPlane();
    }

    void insert(RunningMeans means) {
        stages.add(BLOCKS_BEFORE_MEANS, means);
    }

    /** Counts from 0 again. The proposer's last votes reach only the steps that lead in. */
    void restart() {
        stages.forEach(Stage::restart);
        embeddings.end = 0;
        scores.end = 0;
    }

    /**
     * Takes the steps in some lanes of the features, with their rows of frame features, and scores what it can.
     *
     * @param faintSteps a bit for each of them, from the lowest, that is far under the recent peak
     */
    void take(float[] frame, int firstLane, int count, int faintSteps) {
        Batch batch = grid.batch;
        Plane trunk = stages.get(0).input();
        int frameFeatures = frame.length / features.lanes;
        for (int i = 0; i < count; i++) {
            float[] input = batch.spare();
            for (int k = 0; k < frameFeatures; k++) {
                input[k] = frame[k * features.lanes + firstLane + i];
            }
            batch.add(fromFrame, input, Plane.ZEROS, frameTerms.at(trunk.end + i)[0]);
        }
        batch.flush(fromFrame);
        for (int i = 0; i < count; i++) {
            gather(firstLane + i, trunk.end + i, (faintSteps >> i & 1) == 1);
        }
        batch.flush(fromPitch);
        applyToCells(stem, hidden, trunk, trunk.end + count);
        advance();
    }

    private void gather(int lane, long step, boolean isFaint) {
        Cells cells = grid.cells(step);
        if (proposer != null) {
            proposer.choose(lane, isFaint, cells);
        }
        float[] frameTerm = frameTerms.at(step)[0];
        float[][] out = hidden.at(step);
        for (int cell = 0; cell < cells.count; cell++) {
            float[] input = grid.batch.spare();
            features.gather(cells.positions[cell], lane, input);
            grid.batch.add(fromPitch, input, frameTerm, out[cell]);
        }
    }

    /** Scores the steps whose inputs have come. */
    void advance() {
        for (int i = 0; i < stages.size(); i++) {
            stages.get(i).advance(i + 1 < stages.size() ? stages.get(i + 1).input() : embeddings);
        }
        for (long step = scores.end; step < embeddings.end; step++) {
            float[] highest = grid.peaks(embeddings, step, peaks.at(step)[0]);
            grid.batch.add(unvoiced, highest, Plane.ZEROS, unvoicedLogits.at(step)[0]);
        }
        grid.batch.flush(unvoiced);
        applyToCells(voiced, embeddings, scores, embeddings.end);
    }

    private void applyToCells(Dense layer, Plane in, Plane out, long end) {
        for (; out.end < end; out.end++) {
            float[][] inputs = in.at(out.end);
            float[][] outputs = out.at(out.end);
            for (int cell = grid.cells(out.end).count - 1; cell >= 0; cell--) {
                grid.batch.add(layer, inputs[cell], Plane.ZEROS, outputs[cell]);
            }
        }
        grid.batch.flush(layer);
    }
}

package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Framing.SCORED_ROWS;
import static org.pitchbench.engine.internal.method.salience.PitchAxis.CLASSES_PER_SEMITONE;
import static org.pitchbench.engine.internal.method.salience.Planes.CHANNELS;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.NoInline;
import org.pitchbench.engine.internal.method.salience.Convolution.Shape;

/** The network of {@code network.py}, run on a step in each lane. Its results are those of the steps that it waited for. */
final class Network {
    private static final int STEM_CHANNELS = 32;
    private static final int LOGIT_CHANNELS = SCORED_ROWS * CLASSES_PER_SEMITONE;

    final Planes planes;

    private final Convolution pitch;
    private final Linear fromFrame;
    private final Convolution stem;
    private final Block near;
    private final Block ridge;
    private final Block octave;
    private final Block past;
    private final Block last;
    private final Convolution voiced;
    private final Linear unvoiced;
    private final float[] unvoicedBiases;
    private final NoInline score = new NoInline(this::runHeads);
    private float[] peaks = {};
    private float[] unvoicedScores = {};

    Network(SalienceModel model, Framing framing, PitchAxis axis, int[] featureRows, int lanes) {
        boolean isVersion1 = framing == Framing.VERSION_1;
        boolean causal = framing == Framing.LOW_DELAY;
        String prefix = framing.prefix;
        int[] taps = new int[featureRows.length];
        Arrays.setAll(taps, k -> featureRows[k] * lanes);
        planes = new Planes(axis, lanes);
        pitch = new Convolution(model, prefix + "pitch", planes, STEM_CHANNELS, taps, 0);
        int frameFeatures = isVersion1 ? Version1Scorer.FRAME_FEATURES : FeatureExtractor.FRAME_FEATURES;
        fromFrame = new Linear(model, prefix + "frame", planes, frameFeatures, STEM_CHANNELS);
        stem = new Convolution(model, prefix + "stem", planes, STEM_CHANNELS, CHANNELS, Shape.POINT);
        Shape beside = Shape.acrossPitch(1);
        Shape around = causal ? Shape.intoThePast(1) : Shape.ACROSS_TIME;
        near = new Block(model, prefix + "near", planes, beside, around);
        ridge = new Block(model, prefix + "ridge", planes, causal ? Shape.intoThePast(2) : around, beside);
        octave = new Block(model, prefix + "octave", planes, Shape.acrossPitch(12), Shape.POINT);
        past = new Block(model, prefix + "past", planes, Shape.intoThePast(causal ? 5 : 3), Shape.acrossPitch(2));
        last = new Block(model, prefix + "last", planes, around, beside);
        int outputs = LOGIT_CHANNELS + (isVersion1 ? 0 : 1);
        voiced = new Convolution(model, prefix + "voiced", planes, CHANNELS, outputs, Shape.POINT);
        unvoiced = new Linear(model, prefix + "unvoiced", planes, CHANNELS, SCORED_ROWS);
        unvoicedBiases = model.tensor(prefix + "unvoiced.bias", SCORED_ROWS);
    }

    /** Takes the next features through three blocks. It returns false while it waits for the first step's future. */
    boolean embed(float[] rows, float[] frame) {
        pitch.apply(rows, planes.hidden);
        planes.rectify(planes.hidden, fromFrame.apply(frame));
        stem.apply(planes.hidden, planes.trunk);
        return near.apply() && ridge.apply() && octave.apply();
    }

    /** Takes the trunk through the last two blocks, and scores it. It too may wait. */
    boolean score() {
        if (!past.apply() || !last.apply()) {
            return false;
        }
        score.call();
        return true;
    }

    private void runHeads() {
        voiced.apply(planes.trunk, planes.change);
        peaks = planes.peaks(planes.trunk);
        unvoicedScores = unvoiced.apply(peaks);
    }

    /** The logit of one of a position's three classes. */
    float logit(int row, int position, int third, int lane) {
        return planes.change[at(row * CLASSES_PER_SEMITONE + third, position, lane)];
    }

    float unvoicedLogit(int row, int lane) {
        return unvoicedScores[row * planes.lanes + lane] + unvoicedBiases[row];
    }

    /** The natural logarithm of a pitch's amplitude over all else's. */
    float snr(int position, int lane) {
        return planes.change[at(LOGIT_CHANNELS, position, lane)];
    }

    float embedding(int channel, int position, int lane) {
        return planes.trunk[at(channel, position, lane)];
    }

    float peak(int channel, int lane) {
        return peaks[channel * planes.lanes + lane];
    }

    private int at(int channel, int position, int lane) {
        return planes.layout.start(channel) + position * planes.lanes + lane;
    }
}

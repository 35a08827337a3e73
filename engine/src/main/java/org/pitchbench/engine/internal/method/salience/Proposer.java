package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.LayerKernel;
import org.pitchbench.engine.internal.kernel.NoInline;
import org.pitchbench.engine.internal.kernel.Projection;

/** A cheap first look at every pitch, which chooses the cells that the network computes, as in {@code proposer.py}. */
final class Proposer {
    static final int MOST_CELLS = 16;

    private static final float MARGIN = 4.5f;
    private static final float LEAST_SCORE = -5;

    /** A faint step whose best score is lower is a pause, and gets one cell. Training has no such rule. */
    private static final float PAUSE_SCORE = -1;

    private static final int HIDDEN = 8;
    private static final int VOTES = 8;

    private final LayerKernel kernel = LayerKernel.create();
    private final FeatureExtractor features;
    private final int lanes;
    private final LayerKernel.Layout layout;
    private final float[] pitchWeights;
    private final float[] pitchBiases;
    private final Projection frameWeights;
    private final float[] voteWeights;
    private final float[] voteBiases;
    private final int[] hiddenTaps = new int[HIDDEN];
    private final float[] ones;
    private final float[] fromFrame;
    private final float[] hidden;
    private final float[] votes;
    private final NoInline vote = new NoInline(this::castVotes);

    // By position: this step's scores, and the votes so far for the next two.
    private final float[] scores;
    private final float[] next;
    private final float[] afterNext;

    private final float[] ranked;

    Proposer(SalienceModel model, PitchAxis axis, FeatureExtractor features) {
        this.features = features;
        lanes = features.lanes;
        // The zeros between the channels are the votes of positions past the axis.
        layout = new LayerKernel.Layout(lanes, ((axis.count() + Cells.REACH) | 1) * lanes, axis.count() * lanes);
        pitchWeights = model.grouped("network.proposer.pitch.weight", HIDDEN, features.taps.length);
        pitchBiases = model.tensor("network.proposer.pitch.bias", HIDDEN);
        frameWeights = model.projection("network.proposer.frame.weight", HIDDEN, FeatureExtractor.FRAME_FEATURES);
        voteWeights = model.grouped("network.proposer.votes.weight", VOTES, HIDDEN);
        voteBiases = model.tensor("network.proposer.votes.bias", VOTES);
        Arrays.setAll(hiddenTaps, layout::start);
        ones = new float[lanes];
        Arrays.fill(ones, 1);
        fromFrame = new float[HIDDEN * lanes];
        hidden = new float[layout.start(HIDDEN)];
        votes = new float[layout.start(VOTES)];
        scores = new float[axis.count()];
        next = new float[axis.count()];
        afterNext = new float[axis.count()];
        ranked = new float[axis.count()];
    }

    /** Chooses the cells of the step in one lane of the features. Lanes come in order, from the first. */
    void choose(int lane, boolean isFaint, Cells cells) {
        if (lane == 0) {
            vote.call();
        }
        int best = count(lane);
        boolean isPause = isFaint && scores[best] < PAUSE_SCORE;
        float least = isPause ? scores[best] : Math.max(LEAST_SCORE, scores[best] - MARGIN);
        int near = 0;
        for (float score : scores) {
            ranked[near] = score;
            near += score > least ? 1 : 0;
        }
        if (near > MOST_CELLS) {
            Arrays.sort(ranked, 0, near);
            least = ranked[near - MOST_CELLS - 1];
        }
        cells.clear();
        for (int p = 0; p < scores.length; p++) {
            if (scores[p] > least || p == best) {
                cells.add(p);
            }
        }
    }

    private void castVotes() {
        kernel.convolve(pitchWeights, pitchBiases, features.rows, features.taps, layout, hidden);
        kernel.project(frameWeights, features.frame, lanes, ones, fromFrame);
        kernel.rectify(hidden, layout, lanes, fromFrame);
        kernel.convolve(voteWeights, voteBiases, hidden, hiddenTaps, layout, votes);
    }

    /** Counts the votes of each position, its two neighbours and the octave above. Returns the best position. */
    private int count(int lane) {
        int stride = layout.stride();
        int best = 0;
        float most = Float.NEGATIVE_INFINITY;
        for (int p = 0; p < scores.length; p++) {
            int at = layout.first() + p * lanes + lane;
            float beside = votes[at + stride - lanes] + votes[at + 2 * stride + lanes];
            scores[p] = next[p] + votes[at] + beside + votes[at + 3 * stride + Cells.REACH * lanes];
            float besideLater = votes[at + 5 * stride - lanes] + votes[at + 6 * stride + lanes];
            next[p] = afterNext[p] + votes[at + 4 * stride] + besideLater;
            afterNext[p] = votes[at + 7 * stride];
            if (scores[p] > most) {
                most = scores[p];
                best = p;
            }
        }
        return best;
    }
}

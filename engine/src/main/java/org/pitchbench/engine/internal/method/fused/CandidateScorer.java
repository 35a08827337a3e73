package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.internal.method.fused.ContextFeatures.Description;

/** Lets the second network judge and correct each candidate, and hands them to the path search. */
public final class CandidateScorer implements ContextFeatures.Listener {
    /** The network's outputs: whether a candidate is the voice; whether it is then a hit; the weight of each reading. */
    public static final int IS_VOICE = 0;

    public static final int IS_HIT = 1;
    public static final int FIRST_WEIGHT = 2;
    public static final int OUTPUTS = FIRST_WEIGHT + ContextFeatures.READINGS;

    static final int MOST_STATES = FrameFeatures.MOST_CANDIDATES + 1;

    /** A correction well under this is the readings' own rounding, on a tone that needs none. */
    private static final double LEAST_CORRECTION_CENTS = 5;

    private static final double LEAST_PROBABILITY = 1e-6;

    /** On a file, frames wait until there are this many of them or of their candidates, to be scored together. */
    private static final int BATCH = 16;

    private final NetworkBatch network;
    private final int batch;
    private final Description[] waiting = new Description[BATCH + FrameFeatures.MOST_CANDIDATES];
    private final int[] waitingByFrame = new int[BATCH];
    private final double bias;
    private final PathSearch path;
    private final Candidates states = new Candidates(MOST_STATES);
    private final float[] isVoice = new float[FrameFeatures.MOST_CANDIDATES];
    private final float[] isHit = new float[FrameFeatures.MOST_CANDIDATES];
    private final double[] f0Hz = new double[FrameFeatures.MOST_CANDIDATES];

    private int waitingCount;
    private int waitingFrames;

    CandidateScorer(Network network, double bias, PathSearch path, boolean isLive) {
        Arrays.setAll(waiting, i -> new Description());
        this.network = new NetworkBatch(network, waiting.length);
        this.batch = isLive ? 1 : BATCH;
        this.bias = bias;
        this.path = path;
    }

    /** A weighted sum of the other readings, so that there is nothing to correct where they all agree. */
    public static float correctionCents(float[] outputs, float[] readingsCents, int firstReading) {
        float cents = 0;
        for (int i = 0; i < ContextFeatures.READINGS; i++) {
            cents += outputs[FIRST_WEIGHT + i] * readingsCents[firstReading + i];
        }
        return cents;
    }

    @Override
    public void frame(Description[] candidates, int count) {
        for (int i = 0; i < count; i++) {
            Description copy = waiting[waitingCount++];
            copy.copyFrom(candidates[i]);
            network.add(copy.features);
        }
        waitingByFrame[waitingFrames++] = count;
        if (waitingCount >= batch || waitingFrames == batch) {
            scoreWaiting();
        }
    }

    private void scoreWaiting() {
        float[][] outputs = network.run();
        for (int frame = 0, first = 0; frame < waitingFrames; first += waitingByFrame[frame++]) {
            handOn(outputs, first, waitingByFrame[frame]);
        }
        waitingCount = 0;
        waitingFrames = 0;
    }

    private void handOn(float[][] allOutputs, int first, int count) {
        for (int i = 0; i < count; i++) {
            Description candidate = waiting[first + i];
            float[] outputs = allOutputs[first + i];
            double cents = correctionCents(outputs, candidate.readingsCents, 0);
            cents *= cents * cents / (cents * cents + LEAST_CORRECTION_CENTS * LEAST_CORRECTION_CENTS);
            isVoice[i] = outputs[IS_VOICE];
            isHit[i] = Network.logistic(outputs[IS_HIT]);
            f0Hz[i] = candidate.hz * Math.exp(cents * Math.log(2) / 1200);
        }
        float none = Network.softmaxAgainstNone(isVoice, count);
        states.clear();
        double guessHz = 0;
        double guessConfidence = 0;
        for (int i = 0; i < count; i++) {
            double confidence = isVoice[i] * isHit[i];
            states.addVoiced(f0Hz[i], Math.log(f0Hz[i]) / Math.log(2), cost(isVoice[i], isHit[i]) - bias, confidence);
            if (confidence > guessConfidence) {
                guessHz = f0Hz[i];
                guessConfidence = confidence;
            }
        }
        states.addUnvoiced(guessHz, -Math.log(none + LEAST_PROBABILITY), guessConfidence);
        path.next(states);
    }

    /** A frame that is voiced but likely to miss helps the frame error and harms F1, so a miss is charged half. */
    private static double cost(float isVoice, float isHit) {
        return -Math.log((isVoice + LEAST_PROBABILITY) * Math.sqrt(isHit + LEAST_PROBABILITY));
    }

    @Override
    public void finish() {
        scoreWaiting();
        path.finish();
    }

    @Override
    public int delayFrames() {
        return path.delayFrames();
    }
}

package org.pitchbench.engine.internal.method.salience;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** Finds the candidates of a chunk's steps, a vector of them at a time. Each thread has its own. */
final class ChunkScorer {
    /** More than a vector's steps with those that the network waits for, and a divisor of a chunk's. */
    private static final int KEPT_STEPS = 32;

    /** Making one costs a tenth as much as a short recording does, so a few are kept. */
    private static final BlockingQueue<ChunkScorer> SPARE = new ArrayBlockingQueue<>(4);

    private final SalienceModel model;
    private final PitchAxis axis;
    private final FeatureExtractor features;
    private final Network network;
    private final Candidates candidates;
    private final double[] levels = new double[KEPT_STEPS];
    private final float[] amplitudes = new float[KEPT_STEPS];

    /** The step of the recording that the network would score next. */
    private long nextStep = -1;

    private ChunkScorer(SalienceModel model, PitchAxis axis) {
        this.model = model;
        this.axis = axis;
        this.features = new FeatureExtractor(Chunk.FRAMING, axis);
        this.network = new Network(model, Chunk.FRAMING, axis, features, features.lanes);
        this.candidates = new Candidates(network, axis);
    }

    static ChunkScorer take(SalienceModel model, PitchAxis axis) {
        ChunkScorer spare = SPARE.poll();
        return spare != null && spare.model == model && spare.axis.isSameAs(axis)
                ? spare
                : new ChunkScorer(model, axis);
    }

    /** Nothing may use it afterwards. */
    void release() {
        nextStep = -1;
        boolean unused = SPARE.offer(this);
    }

    /** The network forgets all within the steps that lead in, so it gives the same whether it starts anew or goes on. */
    void score(Chunk.Part part) {
        Chunk chunk = part.chunk();
        int first = part.from() + Chunk.FRAMING.waitSteps();
        int index = part.from();
        if (nextStep != chunk.firstStep + part.from()) {
            network.restart();
            index -= Chunk.FRAMING.leadSteps();
            first = index;
        }
        for (int end = part.to() + Chunk.FRAMING.waitSteps(); first < end; first += features.lanes) {
            long scored = network.scores.end;
            hear(chunk, first, Math.min(features.lanes, end - first));
            for (; scored < network.scores.end; scored++, index++) {
                if (index >= part.from()) {
                    Step step = chunk.steps[index];
                    step.level = levels[index & (KEPT_STEPS - 1)];
                    step.isAudible = amplitudes[index & (KEPT_STEPS - 1)] > chunk.leastAmplitudes[index];
                    candidates.find(scored, step);
                }
            }
        }
        nextStep = chunk.firstStep + part.to();
    }

    private void hear(Chunk chunk, int first, int count) {
        features.measure(chunk.samples, Chunk.centre(first), count);
        int faintSteps = 0;
        for (int lane = 0; lane < count; lane++) {
            faintSteps |= chunk.isFaint[Chunk.FRAMING.leadSteps() + first + lane] ? 1 << lane : 0;
            levels[(first + lane) & (KEPT_STEPS - 1)] = features.level(lane);
            amplitudes[(first + lane) & (KEPT_STEPS - 1)] = features.amplitude(lane);
        }
        network.take(features.frame, 0, count, faintSteps);
    }
}

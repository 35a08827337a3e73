package org.pitchbench.engine.internal.method.salience;

/** Finds the candidates of a chunk's steps, a vector of them at a time. Each thread has its own. */
final class ChunkScorer {
    private final FeatureExtractor features;
    private final Network network;
    private final Candidates candidates;

    ChunkScorer(SalienceModel model, PitchAxis axis) {
        this.features = new FeatureExtractor(Chunk.FRAMING, axis);
        this.network = new Network(model, Chunk.FRAMING, axis, features.taps, features.lanes);
        this.candidates = new Candidates(network, axis);
    }

    /** What the network remembers of another chunk reaches only the lead. */
    void score(Chunk chunk) {
        int waitSteps = Chunk.FRAMING.waitSteps();
        int end = chunk.count + waitSteps;
        for (int first = -Chunk.FRAMING.leadSteps(); first < end; first += features.lanes) {
            int count = Math.min(features.lanes, end - first);
            features.measure(chunk.samples, Chunk.centre(first), count);
            for (int i = Math.max(0, first); i < Math.min(chunk.count, first + count); i++) {
                chunk.steps[i].level = features.level(i - first);
                chunk.steps[i].hear(features.amplitude(i - first), chunk.leastAmplitudes[i]);
            }
            network.embed(features.rows, features.frame);
            network.score();
            for (int lane = Math.max(0, waitSteps - first); lane < count; lane++) {
                candidates.find(lane, chunk.steps[first + lane - waitSteps]);
            }
        }
    }
}

package org.pitchbench.engine.internal.method.salience;

import java.util.function.Consumer;

/** The network and a causal selector, one step at a time. */
final class StreamScorer implements StepRoute.Scorer {
    private final FeatureExtractor features;
    private final Network network;
    private final Candidates candidates;
    private final Context context;
    private final Selector selector;
    private final Step[] steps;

    StreamScorer(SalienceModel model, Framing framing, PitchAxis axis, FeatureExtractor features, Consumer<Step> next) {
        this.features = features;
        this.network = new Network(model, framing, axis, features, 1);
        this.candidates = new Candidates(network, axis);
        this.context = new Context(axis, false);
        this.selector = new Selector(model, framing, true, next);
        this.steps = new Step[framing.waitSteps() + 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = new Step(Candidates.CLASSES);
        }
    }

    @Override
    public int waitSteps() {
        return steps.length - 1;
    }

    @Override
    public Step step(long index) {
        return steps[Math.floorMod(index, steps.length)];
    }

    @Override
    public void next(Step newest, int lane) {
        network.take(features.frame, lane, 1, newest.isFaint ? 1 : 0);
        if (newest.index >= waitSteps()) {
            Step step = step(newest.index - waitSteps());
            candidates.find(network.scores.end - 1, step);
            context.describe(step);
            selector.accept(step);
        }
    }

    @Override
    public void finish() {}
}

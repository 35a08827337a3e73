package org.pitchbench.engine.internal.method.salience;

import java.util.function.Consumer;

/** Scores each step as soon as its samples have come. */
final class StepRoute implements Route {
    /** Scores one step at a time, and hands each on once it has heard enough of the later ones. */
    interface Scorer {
        /** The most steps that it holds back. */
        int waitSteps();

        /** The step to fill in for this index. */
        Step step(long index);

        /** Takes a step whose features are in this lane. */
        void next(Step step, int lane);

        void finish();
    }

    private final Framing framing;
    private final boolean isLive;
    private final InputSwing swing;
    private final FeatureExtractor features;
    private final Scorer scorer;
    private final RecentSamples recent;
    private long step;
    private long stepLimit = Long.MAX_VALUE;

    StepRoute(
            SalienceModel model,
            Framing framing,
            PitchAxis axis,
            boolean isLive,
            InputSwing swing,
            Consumer<Step> decoder) {
        this.framing = framing;
        this.isLive = isLive;
        this.swing = swing;
        this.features = new FeatureExtractor(framing, axis);
        this.step = -framing.leadSteps();
        Consumer<Step> deliver = scored -> deliver(scored, decoder);
        this.scorer = framing == Framing.VERSION_1
                ? new Version1Scorer(model, axis, features, isLive, deliver)
                : new StreamScorer(model, framing, axis, features, deliver);
        int keptSteps = scorer.waitSteps() + framing.leadSteps() + features.lanes + 2;
        this.recent = new RecentSamples(keptSteps * framing.stepSamples() + Window.LONG + HarmonicReading.MOST_REACH);
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count && needsMore(); ) {
            long batchEnd = (step + features.lanes - 1) * framing.stepSamples() + framing.ahead();
            int taken = (int) Math.max(0, Math.min(count - done, batchEnd - recent.count()));
            recent.append(samples, offset + done, taken);
            done += taken;
            long heard = Math.floorDiv(recent.count() - framing.ahead(), framing.stepSamples()) + 1;
            int ready = (int) Math.min(features.lanes, Math.min(heard, stepLimit) - step);
            // Features cost the same however few lanes they fill, so a file waits for a whole batch.
            if (isLive || ready == features.lanes || heard >= stepLimit) {
                score(ready);
            }
        }
    }

    private void score(int count) {
        if (count <= 0) {
            return;
        }
        features.measure(recent.samples, recent.indexOf(step * framing.stepSamples()), count);
        for (int lane = 0; lane < count; lane++, step++) {
            Step next = scorer.step(step);
            next.index = step;
            next.level = features.level(lane);
            next.isAudible = features.amplitude(lane) > swing.leastAmplitude(step);
            next.isFaint = swing.isFaint(step);
            scorer.next(next, lane);
        }
    }

    private void deliver(Step scored, Consumer<Step> decoder) {
        scored.samples = recent.samples;
        scored.centre = recent.indexOf(scored.index * framing.stepSamples());
        decoder.accept(scored);
    }

    @Override
    public void stopAt(long steps) {
        stepLimit = steps + framing.waitSteps();
    }

    @Override
    public boolean needsMore() {
        return step < stepLimit;
    }

    @Override
    public void finish() {
        scorer.finish();
    }
}

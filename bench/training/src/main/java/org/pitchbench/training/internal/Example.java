package org.pitchbench.training.internal;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.engine.dsp.FrameConsumer;
import org.pitchbench.engine.internal.method.fused.ContextFeatures;
import org.pitchbench.engine.internal.method.fused.ContextFeatures.Description;
import org.pitchbench.engine.internal.method.fused.FrameFeatures;
import org.pitchbench.engine.internal.method.fused.FusedAnalysis;
import org.pitchbench.engine.internal.method.fused.Network;
import org.pitchbench.scores.shared.Cents;

/** One frame's candidates as a network sees them, with how far each is from the truth. */
final class Example {
    /** The small networks need fewer frames than there are, and neighbours are much alike. */
    private static final int FRAMES_PER_FIRST_EXAMPLE = 2;

    final int count;
    final float[] features;
    final float[] readingsCents;

    /** What must be added to each candidate to give the truth; NaN in an unvoiced frame. */
    final float[] errorsCents;

    private Example(int count, int featuresEach, int readingsEach) {
        this.count = count;
        this.features = new float[count * featuresEach];
        this.readingsCents = new float[count * readingsEach];
        this.errorsCents = new float[count];
    }

    /** A clip's frames as the screen sees them, or as the frame network does once there is a screen. */
    static List<Example> ofFrames(Clip clip, List<Network> trained) {
        int featuresEach = trained.isEmpty() ? FrameFeatures.SKETCH_FEATURES : FrameFeatures.FEATURES;
        List<Example> examples = new ArrayList<>();
        clip.playTo(FusedAnalysis.upToEvidence(clip, trained, new FrameConsumer<>() {
            private int frame;

            @Override
            public void next(FrameFeatures evidence) {
                double truth = clip.truthCents(frame++);
                if (evidence.count() == 0 || truth == Clip.UNKNOWN || frame % FRAMES_PER_FIRST_EXAMPLE != 0) {
                    return;
                }
                Example example = new Example(evidence.count(), featuresEach, 0);
                for (int i = 0; i < example.count; i++) {
                    example.set(
                            i,
                            evidence.candidate(i).features,
                            truth,
                            evidence.candidate(i).hz());
                }
                examples.add(example);
            }
        }));
        return examples;
    }

    /** A clip's frames as the context network sees them. */
    static List<Example> inContext(Clip clip, List<Network> trained) {
        List<Example> examples = new ArrayList<>();
        clip.playTo(FusedAnalysis.upToContext(clip, trained, new ContextFeatures.Listener() {
            private int frame;

            @Override
            public void frame(Description[] candidates, int count) {
                double truth = clip.truthCents(frame++);
                if (count == 0 || truth == Clip.UNKNOWN) {
                    return;
                }
                Example example = new Example(count, ContextFeatures.FEATURES, ContextFeatures.READINGS);
                for (int i = 0; i < count; i++) {
                    example.set(i, candidates[i].features, truth, candidates[i].hz);
                    System.arraycopy(
                            candidates[i].readingsCents,
                            0,
                            example.readingsCents,
                            i * ContextFeatures.READINGS,
                            ContextFeatures.READINGS);
                }
                examples.add(example);
            }
        }));
        return examples;
    }

    private void set(int index, float[] candidateFeatures, double truthCents, double hz) {
        int featuresEach = features.length / count;
        System.arraycopy(candidateFeatures, 0, features, index * featuresEach, featuresEach);
        errorsCents[index] = (float) (truthCents - Cents.of(hz));
    }
}

package org.pitchbench.accuracy.internal.train;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.accuracy.internal.score.Cents;
import org.pitchbench.engine.internal.frame.Decider;
import org.pitchbench.engine.internal.fused.Context;
import org.pitchbench.engine.internal.fused.Context.Description;
import org.pitchbench.engine.internal.fused.Evidence;
import org.pitchbench.engine.internal.fused.FusedAnalysis;
import org.pitchbench.engine.internal.fused.Network;

/** One frame's candidates as a network sees them, with how far each is from the truth. */
final class Example {
    /** The small networks need fewer frames than there are, and neighbours are much alike. */
    private static final int FRAMES_PER_FIRST_EXAMPLE = 2;

    final int count;
    final float[] cues;
    final float[] readingsCents;

    /** What must be added to each candidate to give the truth; NaN in an unvoiced frame. */
    final float[] errorsCents;

    private Example(int count, int cuesEach, int readingsEach) {
        this.count = count;
        this.cues = new float[count * cuesEach];
        this.readingsCents = new float[count * readingsEach];
        this.errorsCents = new float[count];
    }

    /** A clip's frames as the screen sees them, or as the frame network does once there is a screen. */
    static List<Example> ofFrames(Clip clip, List<Network> trained) {
        int cuesEach = trained.isEmpty() ? Evidence.SKETCH_CUES : Evidence.CUES;
        List<Example> examples = new ArrayList<>();
        clip.playTo(FusedAnalysis.upToEvidence(clip, trained, new Decider<>() {
            private int frame;

            @Override
            public void next(Evidence evidence) {
                double truth = clip.truthCents(frame++);
                if (evidence.count() == 0 || truth == Clip.UNKNOWN || frame % FRAMES_PER_FIRST_EXAMPLE != 0) {
                    return;
                }
                Example example = new Example(evidence.count(), cuesEach, 0);
                for (int i = 0; i < example.count; i++) {
                    example.set(
                            i,
                            evidence.candidate(i).cues,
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
        clip.playTo(FusedAnalysis.upToContext(clip, trained, new Context.Listener() {
            private int frame;

            @Override
            public void frame(Description[] candidates, int count) {
                double truth = clip.truthCents(frame++);
                if (count == 0 || truth == Clip.UNKNOWN) {
                    return;
                }
                Example example = new Example(count, Context.CUES, Context.READINGS);
                for (int i = 0; i < count; i++) {
                    example.set(i, candidates[i].cues, truth, candidates[i].hz);
                    System.arraycopy(
                            candidates[i].readingsCents,
                            0,
                            example.readingsCents,
                            i * Context.READINGS,
                            Context.READINGS);
                }
                examples.add(example);
            }
        }));
        return examples;
    }

    private void set(int index, float[] candidateCues, double truthCents, double hz) {
        int cuesEach = cues.length / count;
        System.arraycopy(candidateCues, 0, cues, index * cuesEach, cuesEach);
        errorsCents[index] = (float) (truthCents - Cents.of(hz));
    }
}

package org.pitchbench.training.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pitchbench.engine.internal.method.fused.CandidateScorer;
import org.pitchbench.engine.internal.method.fused.ContextFeatures;
import org.pitchbench.engine.internal.method.fused.FrameFeatures;
import org.pitchbench.engine.internal.method.fused.FusedModel;
import org.pitchbench.engine.internal.method.fused.Network;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.model.ModelHeader;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reference.shared.RandomSource;

/** Trains the three networks in turn, each on what those before it let through. */
public record Trainer(TrainingSet trainingSet, long seed, Consumer<String> log) {
    private static final int SCREEN_EPOCHS = 2;
    private static final int FRAME_EPOCHS = 4;
    private static final int CONTEXT_EPOCHS = 8;

    /** The file of a model that has heard the speakers who pass the test, and the generated clips. */
    public byte[] train(Predicate<String> heard) {
        List<Clip> clips = trainingSet.clips(heard);
        RandomSource random = new RandomSource(seed);
        Optimiser first = new Optimiser(new Loss(true), random, FrameFeatures.SKETCH_FEATURES, 32, 1);
        Network screen = fit("screen", first, clips, clip -> Example.ofFrames(clip, List.of()), SCREEN_EPOCHS);
        Optimiser second = new Optimiser(new Loss(false), random, FrameFeatures.FEATURES, 32, 1);
        Network frame = fit("frame", second, clips, clip -> Example.ofFrames(clip, List.of(screen)), FRAME_EPOCHS);
        Optimiser third =
                new Optimiser(new Loss(false), random, ContextFeatures.FEATURES, 64, 32, CandidateScorer.OUTPUTS);
        Network context =
                fit("context", third, clips, clip -> Example.inContext(clip, List.of(screen, frame)), CONTEXT_EPOCHS);
        return new FusedModel(
                        new ModelHeader(FusedModel.FEATURES + trainingSet.provenance(heard)), screen, frame, context)
                .toBytes();
    }

    private Network fit(
            String name, Optimiser optimiser, List<Clip> clips, Function<Clip, List<Example>> see, int epochs) {
        List<Example> examples;
        try (WorkerPool pool = TrainingSet.workers()) {
            examples = pool.map(clips, see).stream().flatMap(List::stream).toList();
        }
        Network network = optimiser.fit(examples, epochs);
        log.accept("the " + name + " network learned from " + examples.size() + " frames of " + clips.size()
                + " clips, to a loss of " + Decimals.fixed(optimiser.lastEpochLoss(), 4));
        return network;
    }
}

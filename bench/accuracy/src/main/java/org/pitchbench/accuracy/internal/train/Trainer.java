package org.pitchbench.accuracy.internal.train;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pitchbench.engine.internal.fused.Context;
import org.pitchbench.engine.internal.fused.Evidence;
import org.pitchbench.engine.internal.fused.FusedModel;
import org.pitchbench.engine.internal.fused.Network;
import org.pitchbench.engine.internal.fused.Verdict;
import org.pitchbench.engine.internal.io.Decimals;
import org.pitchbench.reference.internal.synthetic.Dice;

/** Trains the three networks in turn, each on what those before it let through. */
public record Trainer(Material material, long seed, Consumer<String> log) {
    private static final int SCREEN_EPOCHS = 2;
    private static final int FRAME_EPOCHS = 4;
    private static final int CONTEXT_EPOCHS = 8;

    /** A model that has heard the speakers who pass the test, and the generated clips. */
    public FusedModel train(Predicate<String> heard) {
        List<Clip> clips = material.clips(heard);
        Dice dice = new Dice(seed);
        Learner first = new Learner(new Loss(true), dice, Evidence.SKETCH_CUES, 32, 1);
        Network screen = fit("screen", first, clips, clip -> Example.ofFrames(clip, List.of()), SCREEN_EPOCHS);
        Learner second = new Learner(new Loss(false), dice, Evidence.CUES, 32, 1);
        Network frame = fit("frame", second, clips, clip -> Example.ofFrames(clip, List.of(screen)), FRAME_EPOCHS);
        Learner third = new Learner(new Loss(false), dice, Context.CUES, 64, 32, Verdict.OUTPUTS);
        Network context =
                fit("context", third, clips, clip -> Example.inContext(clip, List.of(screen, frame)), CONTEXT_EPOCHS);
        return new FusedModel(screen, frame, context);
    }

    private Network fit(String name, Learner learner, List<Clip> clips, Function<Clip, List<Example>> see, int epochs) {
        List<Example> examples =
                clips.parallelStream().map(see).flatMap(List::stream).toList();
        Network network = learner.fit(examples, epochs);
        log.accept("the " + name + " network learned from " + examples.size() + " frames of " + clips.size()
                + " clips, to a loss of " + Decimals.fixed(learner.lastEpochLoss(), 4));
        return network;
    }
}

package org.pitchbench.training.shared;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.pitchbench.reference.Corpus;
import org.pitchbench.training.internal.CrossValidation;
import org.pitchbench.training.internal.Folds;
import org.pitchbench.training.internal.Trainer;
import org.pitchbench.training.internal.TrainingSet;

/** Trains {@code fused} on clips that are made once, from corpora and generated sounds. */
public final class FusedTraining {
    private final List<Corpus> corpora;
    private final Trainer trainer;

    public FusedTraining(List<Corpus> corpora, double minutes, long seed, Consumer<String> log) {
        this.corpora = corpora;
        this.trainer = new Trainer(new TrainingSet(corpora, minutes, seed), seed, log);
    }

    /** The file of a model that has heard every speaker. */
    public byte[] model() {
        return trainer.train(anyone -> true);
    }

    /**
     * Tracks each judged recording with a model that never heard its speaker.
     *
     * @param speakerFolds how many groups of speakers to leave out in turn; empty to leave out whole corpora
     * @return the options with which {@code compare} scores those tracks
     */
    public String crossValidate(OptionalInt speakerFolds, List<Corpus> judged, Path folder) {
        List<Set<String>> folds =
                speakerFolds.isPresent() ? Folds.bySpeaker(corpora, speakerFolds.getAsInt()) : Folds.byCorpus(corpora);
        CrossValidation.track(trainer, folds.isEmpty() ? List.of(Set.of()) : folds, judged, folder);
        return "--tracks left-out=" + folder.resolve(CrossValidation.FILE_TRACKS) + " --tracks left-out-live="
                + folder.resolve(CrossValidation.LIVE_TRACKS);
    }
}

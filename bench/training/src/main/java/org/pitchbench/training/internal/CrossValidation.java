package org.pitchbench.training.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.shared.track.TrackFiles;

/** Tracks each recording with a model that never heard its speaker, into folders that {@code compare --tracks} reads. */
public final class CrossValidation {
    public static final String FILE_TRACKS = "file";
    public static final String LIVE_TRACKS = "live";

    private record Job(Corpus corpus, CorpusEntry entry) {}

    private CrossValidation() {}

    public static void track(Trainer trainer, List<Set<String>> folds, List<Corpus> judged, Path folder) {
        List<List<Job>> jobs = new ArrayList<>();
        folds.forEach(fold -> jobs.add(new ArrayList<>()));
        for (Corpus corpus : judged) {
            corpus.entries().forEach(entry -> jobs.get(foldOf(entry, folds)).add(new Job(corpus, entry)));
        }
        for (int fold = 0; fold < folds.size(); fold++) {
            if (jobs.get(fold).isEmpty()) {
                continue;
            }
            Set<String> leftOut = folds.get(fold);
            trainer.log().accept("fold " + (fold + 1) + " leaves out " + String.join(", ", leftOut));
            Path model = folder.resolve("fold-" + (fold + 1) + ".bin");
            byte[] bytes = trainer.train(speaker -> !leftOut.contains(speaker));
            WholeFile.writeBytes(model, out -> out.write(bytes));
            Estimator estimator = Estimator.of("fused:model=" + model);
            try (WorkerPool pool = TrainingSet.workers()) {
                pool.forEach(jobs.get(fold), job -> write(estimator, job, folder));
            }
        }
    }

    /** No model has heard a speaker who is in no fold, so the first serves. */
    private static int foldOf(CorpusEntry entry, List<Set<String>> folds) {
        for (int fold = 0; fold < folds.size(); fold++) {
            if (folds.get(fold).contains(TrainingSet.speakerOf(entry))) {
                return fold;
            }
        }
        return 0;
    }

    private static void write(Estimator estimator, Job job, Path folder) {
        Audio audio = job.entry().audio();
        Settings settings = job.corpus().settings();
        String name = job.corpus().name() + "/" + job.entry().name() + ".csv";
        TrackFiles.write(folder.resolve(FILE_TRACKS).resolve(name), estimator.track(audio, settings));
        Track.Builder live = Track.builder(List.of());
        try (PitchStream stream = estimator.stream(
                audio.sampleRateHz(),
                settings,
                row -> live.add(row.timeSeconds(), row.f0Hz(), row.confidence(), row.guessHz()))) {
            audio.replay(stream::push);
        }
        TrackFiles.write(folder.resolve(LIVE_TRACKS).resolve(name), live.build());
    }
}

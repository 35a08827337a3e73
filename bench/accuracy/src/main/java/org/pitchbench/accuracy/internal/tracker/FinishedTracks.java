package org.pitchbench.accuracy.internal.tracker;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.track.MarkFiles;
import org.pitchbench.reference.shared.track.TrackFiles;

/** A folder with {@code name.csv} for each recording, directly or in a subfolder named after its corpus. */
public final class FinishedTracks implements Backend {
    private static final String MARKS = ".gci";

    private final Path folder;
    private final Map<String, TrackFolder> byCorpus = new ConcurrentHashMap<>();

    public FinishedTracks(Path folder) {
        this.folder = folder;
    }

    public Path folder() {
        return folder;
    }

    /** A recording's track, or else its closures. */
    public Optional<Path> find(String corpus, String recording) {
        return of(corpus).find(recording).or(() -> of(corpus).find(recording + MARKS));
    }

    private TrackFolder of(String corpus) {
        return byCorpus.computeIfAbsent(corpus, name -> TrackFolder.ofCorpus(folder, name));
    }

    @Override
    public Track track(TrackerInput input) {
        return TrackFiles.read(
                of(input.corpus()).require(input.recording()),
                ReadOptions.DEFAULT.withDurationSeconds(input.audio()::durationSeconds));
    }

    /** They are in {@code name.gci.csv}, or in {@code name.csv} where no F0 is asked for. */
    @Override
    public Optional<double[]> closures(TrackerInput input, boolean alone) {
        TrackFolder files = of(input.corpus());
        return files.find(input.recording() + MARKS)
                .or(() -> files.find(input.recording()).filter(file -> alone))
                .map(MarkFiles::read);
    }

    @Override
    public boolean runs() {
        return false;
    }

    @Override
    public String description() {
        return "finished tracks in " + folder;
    }
}

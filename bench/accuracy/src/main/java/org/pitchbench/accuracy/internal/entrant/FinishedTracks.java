package org.pitchbench.accuracy.internal.entrant;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.internal.track.MarkFiles;
import org.pitchbench.reference.internal.track.ReadOptions;
import org.pitchbench.reference.internal.track.TrackFiles;

/** A folder with {@code name.csv} for each recording, directly or in a subfolder named after its corpus. */
public final class FinishedTracks implements Tracker {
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
    public Track track(Subject subject) {
        return TrackFiles.read(
                of(subject.corpus()).require(subject.recording()),
                ReadOptions.DEFAULT.withDurationSeconds(subject::seconds));
    }

    /** They are in {@code name.gci.csv}, or in {@code name.csv} where no F0 is asked for. */
    @Override
    public Optional<double[]> closures(Subject subject, boolean alone) {
        TrackFolder files = of(subject.corpus());
        return files.find(subject.recording() + MARKS)
                .or(() -> files.find(subject.recording()).filter(file -> alone))
                .map(MarkFiles::read);
    }

    @Override
    public String description() {
        return "finished tracks in " + folder;
    }

    @Override
    public Optional<String> version() {
        return Optional.empty();
    }

    @Override
    public double cpuMsPerSecond(Path wav, Settings settings) {
        return Double.NaN;
    }
}

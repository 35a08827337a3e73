package org.pitchbench.accuracy.internal.entrant;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pitchbench.InputException;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.internal.track.MarkFiles;
import org.pitchbench.reference.internal.track.ReadOptions;
import org.pitchbench.reference.internal.track.TrackFiles;

/** A folder with {@code name.csv} for each recording, directly or in a subfolder named after its corpus. */
public final class FinishedTracks implements Tracker {
    private final Path folder;

    public FinishedTracks(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, "is not a folder", "Name a folder that holds name.csv for each recording");
        }
        this.folder = folder;
    }

    public Path folder() {
        return folder;
    }

    public boolean has(String corpus, String recording) {
        return find(corpus, recording + ".csv").isPresent()
                || find(corpus, recording + ".gci.csv").isPresent();
    }

    /** A corpus's own subfolder is the only place to look if there is one, since corpora may share names. */
    private Optional<Path> find(String corpus, String file) {
        Path own = folder.resolve(corpus);
        return Optional.of((Files.isDirectory(own) ? own : folder).resolve(file))
                .filter(Files::exists);
    }

    @Override
    public Track track(Subject subject) {
        Path file = find(subject.corpus(), subject.recording() + ".csv")
                .orElseThrow(() -> new InputException(
                        folder,
                        "has no track of " + subject.corpus() + "/" + subject.recording(),
                        "Add " + subject.recording() + ".csv"));
        return TrackFiles.read(file, ReadOptions.DEFAULT.withDurationSeconds(subject::seconds));
    }

    @Override
    public Optional<double[]> closures(Subject subject) {
        return find(subject.corpus(), subject.recording() + ".gci.csv").map(MarkFiles::read);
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

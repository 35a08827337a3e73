package org.pitchbench.accuracy.internal.tracker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pitchbench.InputException;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.Pairing;

/** The track files under a folder, by the name of their recording. Of files that share one, the CSV file is taken. */
public final class TrackFolder {

    private final Path folder;
    private final SortedMap<String, Path> files = new TreeMap<>();

    public TrackFolder(Path folder) {
        this(folder, "");
    }

    /** Only the files whose names end so. */
    public TrackFolder(Path folder, String ending) {
        this.folder = folder;
        FolderListing listing = FolderListing.of(folder);
        for (Path file : listing.files()) {
            String path = listing.nameOf(file);
            if (path.endsWith(ending)) {
                Pairing.recordingOf(path)
                        .ifPresent(name ->
                                files.merge(name, file, (first, next) -> path.equals(name + ".csv") ? next : first));
            }
        }
    }

    /** The subfolder that is named after a corpus if there is one, since corpora may share names; else the folder. */
    public static TrackFolder ofCorpus(Path folder, String corpus) {
        return new TrackFolder(Files.isDirectory(folder.resolve(corpus)) ? folder.resolve(corpus) : folder);
    }

    public Map<String, Path> files() {
        return new TreeMap<>(files);
    }

    /** By the recording's path in its corpus, or else by the last part of that. */
    public Optional<Path> find(String recording) {
        return Optional.ofNullable(files.get(recording))
                .or(() -> Optional.ofNullable(files.get(recording.substring(recording.lastIndexOf('/') + 1))));
    }

    public Path require(String recording) {
        return find(recording)
                .orElseThrow(
                        () -> new InputException(folder, "has no track of " + recording, "Add " + recording + ".csv"));
    }
}

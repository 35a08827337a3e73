package org.pitchbench.accuracy.shared.tracker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchbench.InputException;
import org.pitchbench.reference.shared.corpus.FolderListing;

/** The track files under a folder, by the name of their recording. Of files that share one, the CSV file is taken. */
public final class TrackFolder {
    private static final Pattern TRACK_NAME =
            Pattern.compile("(?i)(.+?)(\\.f0)?\\.(csv|tsv|txt|lab|f0|f0ref|pv|est|pitch|pitchtier|jams|json)");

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
            Matcher name = TRACK_NAME.matcher(path);
            if (path.endsWith(ending) && name.matches()) {
                files.merge(name.group(1), file, (first, next) -> path.equals(name.group(1) + ".csv") ? next : first);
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

package org.pitchbench.reference.shared.made;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchbench.reference.shared.FolderListing;

/** Finds a laryngograph signal that is stored as a file of its own. */
public final class EggFiles {
    private static final List<String> MARKS = List.of(".egg", "_egg", "-egg", "_EGG", "-EGG", ".lar", "_lar");

    private EggFiles() {}

    /** For {@code a.wav}, such as {@code a.egg.wav}, {@code a_egg.wav} or {@code a.egg}; or as PTDB-TUG lays it out. */
    public static Optional<Path> of(Path recording) {
        Path file = recording.toAbsolutePath().normalize();
        String name = String.valueOf(file.getFileName());
        String stem = FolderListing.stem(name);
        List<Path> candidates = new ArrayList<>();
        for (String mark : MARKS) {
            for (String extension : List.of(name.substring(stem.length()), ".wav", ".flac", "")) {
                candidates.add(file.resolveSibling(stem + mark + extension));
            }
        }
        if (name.startsWith("mic_")) {
            Path beside = file.resolveSibling("lar_" + name.substring("mic_".length()));
            candidates.add(beside);
            candidates.add(Path.of(beside.toString().replaceFirst("(?s)(.*[/\\\\])MIC(?=[/\\\\])", "$1LAR")));
        }
        return candidates.stream()
                .filter(candidate -> !candidate.equals(file) && Files.isRegularFile(candidate))
                .findFirst();
    }
}

package org.pitchbench.accuracy.internal.gate;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.accuracy.internal.worker.PythonHost;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.FolderListing;

/** Sends each path that leads into a repository to the same place in a copy of it. Installed tools stay where they are. */
public final class Redirection {
    private final Path repository;
    private final Path copy;
    private final Path here;

    /** Relative paths start from {@code here}. */
    public Redirection(Path repository, Path copy, Path here) {
        this.repository = FolderListing.realPath(repository);
        this.copy = FolderListing.realPath(copy);
        this.here = FolderListing.realPath(here);
    }

    /** Whether it is the repository's own, and no part of a Python environment that lies there. */
    public boolean isInside(Path place) {
        Path real = FolderListing.realPath(here.resolve(place));
        return real.startsWith(repository)
                && !real.startsWith(copy)
                && Stream.iterate(real, folder -> !folder.equals(repository), Path::getParent)
                        .noneMatch(folder -> Files.exists(folder.resolve("pyvenv.cfg"))
                                || Files.exists(folder.resolve("conda-meta")));
    }

    /** A place outside the repository, such as a library, is the same for both commits. */
    public Path of(Path place) {
        return isInside(place)
                ? copy.resolve(repository.relativize(FolderListing.realPath(here.resolve(place))))
                : here.resolve(place);
    }

    /** The file or folder that a word names, if there is one. */
    public Optional<Path> named(String word) {
        try {
            return word.isEmpty()
                    ? Optional.empty()
                    : Optional.of(here.resolve(word)).filter(Files::exists);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A command's word or a variable's value: a path, a list of them, an option with either, or text that holds some. */
    public String word(String word) {
        // A bare name may be a module or a target of make. If it is a file, the copy's working folder has it.
        if (!word.contains("/") && !word.contains(File.separator)) {
            return word;
        }
        if (named(word).isPresent()) {
            Path moved = of(Path.of(word));
            return word.endsWith("/") ? moved + "/" : moved.toString();
        }
        for (String separator : List.of("=", File.pathSeparator)) {
            if (word.contains(separator)) {
                return Stream.of(word.split(separator, -1)).map(this::word).collect(Collectors.joining(separator));
            }
        }
        return word.replaceAll(
                Pattern.quote(repository.toString()) + "(?![\\w.-])", Matcher.quoteReplacement(copy.toString()));
    }

    /** The variables that differ for the copy's programs. Python starts with a guard from the given folder. */
    public Map<String, String> environment(Path guardFolder) {
        Map<String, String> changed = new HashMap<>();
        System.getenv().forEach((name, value) -> {
            if (name.endsWith("PATH") || value.contains(repository.toString()) || isAbsoluteInside(value)) {
                changed.put(name, word(value));
            }
        });
        WholeFile.writeString(
                guardFolder.resolve("sitecustomize.py"),
                Objects.requireNonNull(PythonHost.sources().get("pitchbench_worker/old_commit.py")));
        changed.merge("PYTHONPATH", guardFolder.toString(), (theirs, ours) -> ours + File.pathSeparator + theirs);
        changed.put("PITCHBENCH_REPOSITORY", repository.toString());
        changed.put("PITCHBENCH_OLD_COPY", copy.toString());
        return changed;
    }

    private boolean isAbsoluteInside(String word) {
        return named(word)
                .filter(place -> Path.of(word).isAbsolute() && isInside(place))
                .isPresent();
    }
}

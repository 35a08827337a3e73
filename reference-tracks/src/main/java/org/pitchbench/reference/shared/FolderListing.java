package org.pitchbench.reference.shared;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Inputs;

/**
 * Every file under a folder, through links, without the hidden files that archives and editors leave.
 *
 * @param files in order of name
 * @param problems a line for each subfolder that cannot be read
 */
public record FolderListing(Path folder, List<Path> files, List<String> problems) {
    public static FolderListing of(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder, Files.exists(folder) ? "is not a folder" : "there is no such folder", "Check the path");
        }
        List<Path> files = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        try {
            Files.walkFileTree(
                    folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                            return isHidden(directory) && !directory.equals(folder)
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            // A broken link is kept, to be reported when it is opened. A pipe would never end.
                            if (!isHidden(file) && !attributes.isOther()) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
                                problems.add(String.valueOf(
                                        Inputs.unreadable(file, failure).getMessage()));
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw Inputs.unreadable(folder, e);
        }
        files.sort(null);
        return new FolderListing(folder, List.copyOf(files), List.copyOf(problems));
    }

    private static boolean isHidden(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.startsWith(".") || name.equals("__MACOSX");
    }

    /** The listing of each folder directly in this one that holds a file. It never touches the disk. */
    public List<FolderListing> subfolders() {
        Map<Path, List<Path>> byFolder = new TreeMap<>();
        for (Path file : files) {
            Path relative = folder.relativize(file);
            if (relative.getNameCount() > 1) {
                byFolder.computeIfAbsent(folder.resolve(relative.getName(0)), key -> new ArrayList<>())
                        .add(file);
            }
        }
        return byFolder.entrySet().stream()
                .map(part -> new FolderListing(part.getKey(), part.getValue(), List.of()))
                .toList();
    }

    /** A file's path under the folder, with {@code /} between its parts. */
    public String nameOf(Path file) {
        StringJoiner name = new StringJoiner("/");
        folder.relativize(file).forEach(part -> name.add(part.toString()));
        return name.toString();
    }

    /** An absolute path, with links followed as far as it exists. */
    public static Path realPath(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : realPath(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    /** A name without its last extension. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
    }
}

package org.pitchbench.engine.shared.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds installed programs. */
public final class Programs {
    private Programs() {}

    /** Where a program is, by its path or on the PATH. */
    public static Optional<Path> locate(String program) {
        Stream<String> folders = program.contains("/") || program.contains(File.separator)
                ? Stream.of("")
                : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
        try {
            return folders.flatMap(folder -> Stream.of(Path.of(folder, program), Path.of(folder, program + ".exe")))
                    .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                    .map(Path::toAbsolutePath)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}

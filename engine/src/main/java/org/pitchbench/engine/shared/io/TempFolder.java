package org.pitchbench.engine.shared.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.pitchbench.InputException;

/** A temporary folder, which goes with all that it holds when closed. */
public final class TempFolder implements AutoCloseable {

    private final Path folder;

    public TempFolder() {
        try {
            folder = Files.createTempDirectory("pitchbench-").toAbsolutePath();
        } catch (IOException e) {
            throw new InputException(
                    System.getProperty("java.io.tmpdir"),
                    "cannot take a temporary folder",
                    "Check its permissions and free space",
                    e);
        }
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            // What a program leaves locked in the system's temporary folder is no reason to lose its result.
        }
    }
}

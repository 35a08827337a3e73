package org.pitchbench.engine.shared.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.engine.internal.system.AtExit;

/** A temporary folder, which goes with all that it holds when closed, or when the JVM ends. */
public final class TempFolder implements AutoCloseable {

    private static final int PROBE_BYTES = 16_384;
    private static final int REMOVAL_ATTEMPTS = 3;

    private final Path folder;
    private final Runnable removal;

    public TempFolder() {
        Path[] made = new Path[1];
        try {
            removal = AtExit.open(() -> {
                Path parent = Path.of(System.getProperty("java.io.tmpdir"));
                made[0] = Files.createTempDirectory(parent, "pitchbench-").toAbsolutePath();
                return () -> remove(made[0]);
            });
        } catch (IOException e) {
            throw new InputException(
                    System.getProperty("java.io.tmpdir"),
                    "cannot take a temporary folder",
                    "Check its permissions and free space",
                    e);
        }
        folder = made[0];
    }

    public Path path() {
        return folder;
    }

    /** Fails if the disk is full, in which case what a program did with this folder says nothing about it. */
    public void requireRoom() {
        // Some file systems report no free space at all times, so only a write can confirm it.
        if (folder.toFile().getUsableSpace() < PROBE_BYTES && Files.isDirectory(folder)) {
            try {
                Files.delete(Files.write(file(".probe"), new byte[PROBE_BYTES]));
            } catch (IOException e) {
                throw new InputException(
                        System.getProperty("java.io.tmpdir"),
                        "is full",
                        "Free some space, or choose another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR",
                        e);
            }
        }
    }

    public Path file(String name) {
        // A write would otherwise make the folder again, after it has been removed.
        AtExit.holdIfEnding();
        return folder.resolve(name);
    }

    @Override
    public void close() {
        removal.run();
    }

    /** While the JVM ends, another thread may still add a file. */
    private static void remove(Path folder) {
        for (int attempt = 0; attempt < REMOVAL_ATTEMPTS && Files.exists(folder); attempt++) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException | UncheckedIOException e) {
                // What a program leaves locked in the system's temporary folder is no reason to lose its result.
            }
        }
    }
}

package org.pitchbench.engine.internal.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;

/** The hidden files that are being written, which are removed if the program is interrupted. Thread-safe. */
public final class PartialFiles {
    private static final Set<Path> OPEN = new HashSet<>();
    private static boolean abandoned;
    private static volatile boolean ending;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(PartialFiles::removeAll));
        } catch (IllegalStateException e) {
            // The program is already ending, and may still write its last file.
        }
    }

    private PartialFiles() {}

    /** Made under the lock, so that none can appear just after the rest were removed. */
    public static synchronized Path create(Path folder) throws IOException {
        if (abandoned) {
            throw new CancellationException();
        }
        Path partial = Files.createFile(folder.resolve(
                ".pitchbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial"));
        OPEN.add(partial);
        return partial;
    }

    public static void remove(Path partial) throws IOException {
        Files.deleteIfExists(partial);
        synchronized (PartialFiles.class) {
            OPEN.remove(partial);
        }
    }

    public static synchronized void abandon() {
        abandoned = true;
        removeAll();
    }

    public static boolean isEnding() {
        return ending;
    }

    private static synchronized void removeAll() {
        ending = true;
        OPEN.forEach(file -> file.toFile().delete());
    }
}

package org.pitchbench.engine.shared.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;

/** Writes a file whole or not at all: into a hidden neighbour first, which is then renamed over the target. */
public final class WholeFile {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private WholeFile() {}

    public static void writeString(Path target, String text) {
        writeText(target, out -> out.write(text));
    }

    public static void writeText(Path target, Content<Writer> content) {
        writeBytes(target, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static void writeBytes(Path target, Content<OutputStream> content) {
        try {
            if (Files.isDirectory(target)) {
                throw new InputException(target, "is a folder", "Name a file to write");
            }
            if (isStream(target)) {
                write(target, APPEND, content);
            } else {
                replace(Files.exists(target) ? target.toRealPath() : target.toAbsolutePath(), content);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    target,
                    "cannot be written (" + e.getMessage() + ")",
                    "Check the folder's permissions and free space",
                    e);
        }
    }

    /** A device or a pipe cannot be renamed over, and {@code /dev/stdout} may lead to a file that is the shell's. */
    private static boolean isStream(Path target) {
        return Files.exists(target)
                && (!Files.isRegularFile(target) || target.startsWith("/dev/fd") || target.startsWith("/dev/stdout"));
    }

    private static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            for (Path above = folder; above != null; above = above.getParent()) {
                if (Files.isRegularFile(above)) {
                    throw new InputException(
                            file, "cannot be written, since " + above + " is a file", "Choose another folder");
                }
            }
            Files.createDirectories(folder);
        }
        Path partial = folder.resolve(
                ".pitchbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial");
        Partials.OPEN.add(partial);
        try {
            write(partial, CREATE_NEW, content);
            Files.move(partial, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
            Partials.OPEN.remove(partial);
        }
    }

    private static void write(Path file, OpenOption how, Content<OutputStream> content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, how))) {
            content.writeTo(out);
        }
    }

    /** The files being written, which are removed if the program is interrupted. */
    private static final class Partials {
        static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

        static {
            try {
                Runtime.getRuntime()
                        .addShutdownHook(new Thread(
                                () -> OPEN.forEach(file -> file.toFile().delete())));
            } catch (IllegalStateException e) {
                // The program is already ending, and may still write its last file.
            }
        }

        private Partials() {}
    }

    /** Refuses an output that is the input, under any of its names. */
    public static void refuseOverwriting(Path input, Path output) {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new SettingsException(output + " is also an input", "Choose another output");
            }
        } catch (IOException e) {
            throw new InputException(output, "cannot be examined (" + e.getMessage() + ")", "Check its permissions", e);
        }
    }
}

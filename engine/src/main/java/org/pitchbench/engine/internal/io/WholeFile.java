package org.pitchbench.engine.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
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
            Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path partial = folder.resolve(".pitchbench-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial");
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial, CREATE_NEW))) {
                    content.writeTo(out);
                }
                Files.move(partial, target, ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    target,
                    "cannot be written (" + e.getMessage() + ")",
                    "Check the folder's permissions and free space",
                    e);
        }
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

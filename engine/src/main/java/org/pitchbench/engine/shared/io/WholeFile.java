package org.pitchbench.engine.shared.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.internal.system.PartialFiles;

/** Writes a file whole or not at all: into a hidden neighbour first, which is then renamed over the target. */
public final class WholeFile {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private static final InheritableThreadLocal<Consumer<Path>> GUARD = new InheritableThreadLocal<>() {
        @Override
        protected Consumer<Path> initialValue() {
            return file -> {};
        }
    };

    private WholeFile() {}

    /** Does work in which, on any thread that it starts, {@code guard} may throw to keep a file from being changed. */
    public static int guarded(Consumer<Path> guard, IntSupplier work) {
        Consumer<Path> outer = GUARD.get();
        GUARD.set(guard);
        try {
            return work.getAsInt();
        } finally {
            GUARD.set(outer);
        }
    }

    /** Fails now, and not after the work, if the guard would keep this file. */
    public static void requireReplaceable(Path target) {
        if (Files.isRegularFile(target)) {
            GUARD.get().accept(target);
        }
    }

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
            refuseFolder(target);
            if (isStream(target)) {
                write(target, APPEND, content);
            } else {
                replace(target, content);
            }
        } catch (IOException e) {
            throw unwritable(target, e);
        } catch (UncheckedIOException e) {
            throw unwritable(target, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Fails now, and not after the work, if a file could not be written here. It leaves nothing behind. */
    public static void requireWritable(Path target) {
        refuseFolder(target);
        try {
            if (!isStream(target)) {
                Path probe = PartialFiles.create(nearestFolder(destination(target)));
                try {
                    write(probe, WRITE, out -> out.write(0));
                } finally {
                    PartialFiles.remove(probe);
                }
            }
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    /** Whether the system refused to write this file, as opposed to a failure of what was to go into it. */
    public static boolean isFailureToWrite(Path target, InputException failure) {
        return failure.getCause() instanceof IOException
                && String.valueOf(failure.getMessage()).startsWith(target + ": cannot be written");
    }

    private static void refuseFolder(Path target) {
        if (Files.isDirectory(target)) {
            throw new InputException(target, "is a folder", "Name a file to write");
        }
    }

    private static Path destination(Path target) throws IOException {
        return Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    }

    /** The system's own message names the hidden neighbour, which means nothing to the user. */
    private static InputException unwritable(Path target, IOException failure) {
        String reason = failure.getMessage();
        if (failure instanceof AccessDeniedException) {
            reason = "Permission denied";
        } else if (failure instanceof FileSystemException system) {
            reason = Objects.requireNonNullElse(system.getReason(), "its folder takes no new file");
        }
        return new InputException(
                target, "cannot be written (" + reason + ")", "Check the folder's permissions and free space", failure);
    }

    /** A device or a pipe cannot be renamed over, and {@code /dev/stdout} may lead to a file that is the shell's. */
    private static boolean isStream(Path target) {
        return Files.exists(target)
                && (!Files.isRegularFile(target) || target.startsWith("/dev/fd") || target.startsWith("/dev/stdout"));
    }

    /** The file's folder, or the one in which that would have to be made. */
    private static Path nearestFolder(Path file) {
        Path above = Objects.requireNonNull(file.getParent());
        while (!Files.exists(above) && above.getParent() != null) {
            above = above.getParent();
        }
        if (Files.isRegularFile(above)) {
            throw new InputException(file, "cannot be written, since " + above + " is a file", "Choose another folder");
        }
        return above;
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        Path file = destination(target);
        Path folder = Objects.requireNonNull(file.getParent());
        if (!nearestFolder(file).equals(folder)) {
            Files.createDirectories(folder);
        }
        Path partial = PartialFiles.create(folder);
        try {
            write(partial, WRITE, content);
            // The same bytes again lose nothing, so a call can always be repeated.
            if (Files.exists(file) && (!Files.isReadable(file) || Files.mismatch(partial, file) >= 0)) {
                requireReplaceable(target);
            }
            Files.move(partial, file, ATOMIC_MOVE);
        } finally {
            PartialFiles.remove(partial);
        }
    }

    private static void write(Path file, OpenOption how, Content<OutputStream> content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, how))) {
            content.writeTo(out);
        }
    }

    /** For a program that is being interrupted: removes what is half written, and lets no more files begin. */
    public static void abandonWrites() {
        PartialFiles.abandon();
    }

    /** Whether the program is ending, so that a write may fail only because its hidden file was removed. */
    public static boolean isEnding() {
        return PartialFiles.isEnding();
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

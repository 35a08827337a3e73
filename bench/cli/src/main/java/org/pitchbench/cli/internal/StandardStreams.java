package org.pitchbench.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.corpus.EggChannel;
import org.pitchbench.reference.shared.track.TrackOutput;

/** Standard input and output as places to read and write a track. */
final class StandardStreams {
    /** The argument that stands for either. */
    static final String DASH = "-";

    static final String INPUT_NAME = "standard input";

    /** Enough for about 20 s of rows, so a short file that fails midway prints nothing. */
    private static final int BUFFER_CHARS = 1 << 16;

    private StandardStreams() {}

    /** A file's audio, or that of standard input; with no channel, the mix. */
    static Audio audio(Path input, @Nullable Integer channel) {
        if (input.toString().equals(DASH)) {
            return channel == null ? Audio.read(System.in, INPUT_NAME) : Audio.read(System.in, INPUT_NAME, channel);
        }
        return EggChannel.open(input, channel);
    }

    static String nameOf(Path input) {
        return input.toString().equals(DASH) ? INPUT_NAME : input.toString();
    }

    /** The file that an output option names; null for standard output. */
    static @Nullable Path file(@Nullable Path output) {
        return output == null || output.toString().equals(DASH) ? null : output;
    }

    /** To a file, whole or not at all; or with no file, to standard output. */
    static void write(@Nullable Path file, PrintWriter out, WholeFile.Content<Writer> content) {
        if (file == null) {
            print(out, content);
        } else {
            WholeFile.writeText(file, content);
        }
    }

    static void write(@Nullable Path file, PrintWriter out, TrackOutput output, Track track, double durationSeconds) {
        if (file == null) {
            print(out, text -> output.write(text, track, durationSeconds));
        } else {
            output.write(file, track, durationSeconds);
        }
    }

    /** Stops quietly when a pipe's reader leaves, as {@code head} does. Any other failure is an error. */
    private static void print(PrintWriter out, WholeFile.Content<Writer> content) {
        try {
            Writer buffered = new BufferedWriter(checked(out), BUFFER_CHARS);
            content.writeTo(buffered);
            buffered.flush();
        } catch (IOException | UncheckedIOException e) {
            if (!outputIsPipe()) {
                throw unwritable(e);
            }
        }
    }

    static InputException unwritable(@Nullable Exception origin) {
        return new InputException(
                "standard output", "cannot be written", "Check where it goes, and the free space", origin);
    }

    static boolean outputIsPipe() {
        return target(1).startsWith("pipe:");
    }

    /** A PrintWriter hides its failures, which would leave a cut track behind a status of 0. */
    private static Writer checked(PrintWriter out) {
        return new Writer() {
            @Override
            public void write(char[] text, int offset, int count) throws IOException {
                out.write(text, offset, count);
                flush();
            }

            @Override
            public void flush() throws IOException {
                if (out.checkError()) {
                    throw new IOException("write failed");
                }
            }

            @Override
            public void close() {}
        };
    }

    /** What Linux says a file descriptor leads to; empty on other systems. */
    static String target(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
        } catch (IOException e) {
            return "";
        }
    }
}

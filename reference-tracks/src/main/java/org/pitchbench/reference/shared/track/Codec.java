package org.pitchbench.reference.shared.track;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Track;

/**
 * Everything that is known of one track format.
 *
 * @param extensions the usual one first
 * @param recognises whether a file is in this format; one that no format recognises is read as a table
 * @param writer null unless the format is text that is written from a whole track
 * @param arrayWriter null unless the format is a binary array
 * @param streams whether {@link RowWriter} can write a row before the rest are known
 */
record Codec(
        List<Extension> extensions,
        Predicate<TextFile> recognises,
        TrackReader reader,
        @Nullable TrackWriter writer,
        @Nullable ArrayWriter arrayWriter,
        boolean streams) {
    @FunctionalInterface
    interface TrackReader {
        Track read(TextFile file, ReadOptions options);
    }

    @FunctionalInterface
    interface TrackWriter {
        void write(Writer out, Track track, double durationSeconds) throws IOException;
    }

    @FunctionalInterface
    interface ArrayWriter {
        void write(OutputStream out, Track track, List<OutputColumn> columns) throws IOException;
    }

    static Codec array(ArrayWriter writer, Extension extension) {
        return new Codec(List.of(extension), file -> false, TableTracks::read, null, writer, false);
    }

    static Codec table(Extension... extensions) {
        return of(file -> false, TableTracks::read, extensions);
    }

    static Codec of(Predicate<TextFile> recognises, TrackReader reader, Extension... extensions) {
        return new Codec(List.of(extensions), recognises, reader, null, null, false);
    }

    Codec writtenBy(TrackWriter newWriter) {
        return new Codec(extensions, recognises, reader, newWriter, null, false);
    }

    Codec writtenByRow() {
        return new Codec(extensions, recognises, reader, null, null, true);
    }
}

package org.pitchbench.reference.shared.track;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.engine.Track;

/** The one way in and out for F0 tracks. A file is read by its content, but for bare columns, known by their names. */
public final class TrackFiles {
    /** The column of a reference that is 0 where a row is not to be scored. */
    public static final String WEIGHT = "weight";

    /** 27 hours at a hop of 10 ms. */
    public static final int MOST_ROWS = 10_000_000;

    /** A row's 32 bytes or more, twice while its array grows, and the text or a filled copy beside them. */
    private static final int HEAP_BYTES_PER_ROW = 200;

    private TrackFiles() {}

    /** The rows that a track in memory may have: {@link #MOST_ROWS}, or fewer under a small heap. */
    public static int mostRowsInMemory() {
        return (int) Math.min(MOST_ROWS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ROW);
    }

    public static Track read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Track read(Path file, ReadOptions options) {
        return read(TextFile.read(file), options);
    }

    public static Track read(TextFile file, ReadOptions options) {
        TrackFormat format = Stream.of(TrackFormat.values())
                .filter(each -> each.codec.recognises().test(file))
                .findFirst()
                .orElse(TrackFormat.CSV);
        return format.codec.reader().read(file, options);
    }

    /** Rows that came from no file, read as a file of them would be: a track of voiced rows only gets the others. */
    public static Track filled(String name, Track track, double durationSeconds) {
        return Gaps.fill((cause, remedy) -> new InputException(name, cause, remedy), track, () -> durationSeconds);
    }

    /** In the format that the extension selects. As CSV, an estimator's track reads back equal. */
    public static void write(Path file, Track track) {
        new TrackOutput(TrackFormat.forOutput(file)).write(file, track, 0);
    }

    /** As text, in a format that is. */
    public static void write(Writer out, Track track, TrackFormat format, double durationSeconds) throws IOException {
        new TrackOutput(format).write(out, track, durationSeconds);
    }
}

package org.pitchbench.reference.shared.track;

import java.nio.file.Path;
import org.pitchbench.InputException;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.internal.track.Formats;
import org.pitchbench.reference.internal.track.Gaps;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** The one way in for F0 tracks. */
public final class TrackFiles {
    /** The column of a reference that is 0 where a row is not to be scored. */
    public static final String WEIGHT = Formats.WEIGHT;

    /** The column of a generated reference that holds the change of F0, in octaves a second. */
    public static final String SLOPE = "slope";

    /** 27 hours at a hop of 10 ms. */
    public static final int MOST_ROWS = Formats.MOST_ROWS;

    private TrackFiles() {}

    /** The rows that a track in memory may have: {@link #MOST_ROWS}, or fewer under a small heap. */
    public static int mostRowsInMemory() {
        return Formats.mostRowsInMemory();
    }

    public static Track read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Track read(Path file, ReadOptions options) {
        return read(TextFile.read(file), options);
    }

    public static Track read(TextFile file, ReadOptions options) {
        return Formats.read(file, options);
    }

    /** Rows that came from no file, read as a file of them would be: a track of voiced rows only gets the others. */
    public static Track filled(String name, Track track, double durationSeconds) {
        return Gaps.fill((cause, remedy) -> new InputException(name, cause, remedy), track, () -> durationSeconds);
    }

    /** In the format that the extension selects. As CSV, an estimator's track reads back equal. */
    public static void write(Path file, Track track) {
        new TrackOutput(TrackFormat.forOutput(file)).write(file, track, 0);
    }
}

package org.pitchbench.reference;

import java.nio.file.Path;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.track.TrackFiles;

/** Reads and writes track files. */
public final class Tracks {
    private Tracks() {}

    /**
     * Reads a track in any format that the manual lists.
     *
     * @throws org.pitchbench.InputException if the file cannot be read or holds no track
     */
    public static Track read(Path file) {
        return TrackFiles.read(file);
    }

    /** Writes a track, whole or not at all, in the format that the file's extension names. */
    public static void write(Path file, Track track) {
        TrackFiles.write(file, track);
    }
}

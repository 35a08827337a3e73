package org.pitchbench.cli.internal;

import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.track.TrackFiles;

/** Refuses a recording that would give too many rows, before any is computed. */
final class RowLimit {
    private RowLimit() {}

    /** Fewer are allowed if they are to be held in memory. */
    static void require(String name, Audio audio, Settings settings, boolean inMemory) {
        int mostRows = inMemory ? TrackFiles.mostRowsInMemory() : TrackFiles.MOST_ROWS;
        if (1000 * audio.durationSeconds() / settings.hopMs() > mostRows) {
            throw new InputException(
                    name,
                    "its " + Decimals.fixed(audio.durationSeconds(), 0) + " s would give over " + mostRows + " rows",
                    "Raise --hop" + (mostRows < TrackFiles.MOST_ROWS ? " or -Xmx" : "") + ", or cut the recording");
        }
    }
}

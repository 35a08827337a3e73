package org.pitchbench.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.shared.track.TrackFormat;

/** Opens one recording for a command that analyses it. */
record TrackWriter(
        Estimator estimator, Settings settings, @Nullable Integer channel, TrackFormat format) {
    /** {@code -} is standard input. Refuses a recording with too many rows, which are fewer if they are to be kept. */
    Audio open(Path input, boolean keepsTrack) {
        Audio audio = StandardStreams.audio(input, channel);
        RowLimit.require(StandardStreams.nameOf(input), audio, settings, keepsTrack);
        return audio;
    }

    Audio open(Path input) {
        return open(input, /* keepsTrack= */ false);
    }
}

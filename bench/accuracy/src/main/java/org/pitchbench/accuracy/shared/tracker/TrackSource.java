package org.pitchbench.accuracy.shared.tracker;

import java.nio.file.Path;
import java.util.Optional;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;

/** A source of estimates. Thread-safe. */
public interface TrackSource {
    /**
     * The F0 of a recording.
     *
     * @throws TrackerFailure if it crashes, runs out of time or gives nothing
     * @throws org.pitchbench.InputException if a finished track cannot be read
     * @throws org.pitchbench.SettingsException if it refuses the range
     */
    Track track(TrackerInput input);

    /**
     * Glottal closure instants in seconds, if it finds them. Fails as {@link #track} does.
     *
     * @param alone whether the recording has no F0 reference, so that no track is asked for
     */
    default Optional<double[]> closures(TrackerInput input, boolean alone) {
        return Optional.empty();
    }

    /** All that it takes to repeat it, for people. */
    String description();

    /** Text that changes whenever its code or parameters do; empty if its tracks are not worth keeping. */
    Optional<String> version();

    /** Whether it is told the recording's name, so that the same samples may give another track. */
    default boolean seesNames() {
        return false;
    }

    /** Whether it is known to have learned from the voice in a recording of this name. */
    default boolean wasTrainedOn(String recording) {
        return false;
    }

    /**
     * Steady processor time for each second of a WAV file, with decoding and without start-up; NaN if that cannot be
     * known. Call it while no other tracker runs. Fails as {@link #track} does.
     */
    double cpuMsPerSecond(Path wav, Settings settings);
}

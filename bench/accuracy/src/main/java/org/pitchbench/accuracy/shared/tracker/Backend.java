package org.pitchbench.accuracy.shared.tracker;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;

/** What runs behind a tracker: an estimator in this process, a worker, a program or a folder of tracks. Thread-safe. */
public interface Backend {
    /**
     * The F0 of a recording.
     *
     * @throws TrackerFailure if it crashes, runs out of time or gives nothing
     * @throws org.pitchbench.InputException if a finished track cannot be read, or the fault is ours, as when the
     *     temporary disk is full
     * @throws org.pitchbench.SettingsException if it refuses the range
     */
    Track track(TrackerInput input);

    /** The same row by row. The time that the rows' consumer takes is not the tracker's. */
    default void track(TrackerInput input, Consumer<Row> rows) {
        track(input).forEach(rows);
    }

    /**
     * Pushes a recording in blocks of a size. Empty if it cannot stream, or refuses these settings live.
     *
     * @throws TrackerFailure if it crashes, runs out of time or gives nothing
     */
    default Optional<Feed.Streamed> stream(TrackerInput input, int blockSamples) {
        return Optional.empty();
    }

    /** The estimator, if it runs in this process. */
    default Optional<Estimator> estimator() {
        return Optional.empty();
    }

    /** The user's files that it is made of, such as a plugin's jars. */
    default List<Path> files() {
        return List.of();
    }

    /** Further files and folders that it needs on another machine, such as a Python file's modules and weights. */
    default List<String> filesRead() {
        return List.of();
    }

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

    /**
     * Text that changes whenever its code or parameters do; empty if that cannot be known, or its tracks are not worth
     * keeping. A worker may turn out to use more than it said, so ask again before keeping what it gave.
     */
    default Optional<String> version() {
        return Optional.empty();
    }

    /** False for finished tracks, which take no time and hear no condition. */
    default boolean runs() {
        return true;
    }

    /** Whether it is told the recording's name, so that the same samples may give another track. */
    default boolean seesNames() {
        return false;
    }

    /** Whether it is known to have learned from the voice in a recording of this name. */
    default boolean wasTrainedOn(String recording) {
        return false;
    }

    /** Whether the user brought it, as opposed to a built-in estimator or a peer. */
    default boolean isOwn() {
        return true;
    }

    /**
     * Warms up on a WAV file, and gives a timer. Each call of that takes a new measurement of the steady processor time
     * in ms for each second of the file, with decoding and without start-up; NaN if that cannot be known. A command's
     * is a difference of two calls, which noise can make 0 or less. Use it while no other tracker runs. Both fail as
     * {@link #track} does.
     */
    default DoubleSupplier cpuTimer(Path wav, Settings settings) {
        return () -> Double.NaN;
    }

    /** The mean of four of {@link #cpuTimer}'s measurements, with its interval. */
    default Timing cpuTime(Path wav, Settings settings) {
        return Timing.mean(
                DoubleStream.generate(cpuTimer(wav, settings)).limit(4).toArray());
    }
}

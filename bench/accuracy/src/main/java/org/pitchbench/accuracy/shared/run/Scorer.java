package org.pitchbench.accuracy.shared.run;

import java.io.Serializable;
import java.util.Optional;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.reports.shared.data.Run;

/**
 * Measures something besides F0 in each trial, such as glottal closures. Thread-safe.
 *
 * @param <T> what it finds of one tracker on one recording: a few counts, which may travel from another machine
 */
public interface Scorer<T extends Serializable> {
    /** Its work on one trial. */
    interface Measure<T> {
        /**
         * Empty if the tracker has nothing to measure. It may fail as a tracker does, which costs that tracker this recording.
         *
         * @param estimate empty if the tracker failed, or the recording has neither an F0 reference nor notes
         */
        Optional<T> of(Tracker tracker, TrackerInput input, Optional<Track> estimate);

        /** What counts against a tracker that failed in {@link #of}. */
        default Optional<T> ofFailure() {
            return Optional.empty();
        }
    }

    /** Comes before the first trial of a run on one machine. */
    default void start(Plan plan) {}

    /** Empty if the recording lacks the labels. A label that cannot be read leaves the recording out for every tracker. */
    Optional<Measure<T>> prepare(Trial trial);

    /** Adds its tables and figures to a run, from {@link Results#found}. */
    default Run report(Run run, Plan plan, Results results) {
        return run;
    }
}

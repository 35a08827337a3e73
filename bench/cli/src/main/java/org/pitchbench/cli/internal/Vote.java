package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.made.Consensus;
import org.pitchbench.reference.shared.made.Labelled;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Interpolator;

/** Runs any trackers on a recording, and takes their {@link Consensus}. Thread-safe. */
public record Vote(List<Tracker> voters) {
    public Vote {
        voters = List.copyOf(voters);
        if (voters.stream().map(Tracker::name).distinct().count() < 2) {
            throw new SettingsException(
                    "a consensus needs two voters or more",
                    "Repeat -e, or leave it out for " + String.join(", ", Consensus.USUAL_VOTERS));
        }
    }

    public List<String> names() {
        return voters.stream().map(Tracker::name).toList();
    }

    /** The reference of the recording in a file. A voter's failure on it raises {@link InputException}. */
    public Track on(Path file, TrackerInput input) {
        double[] timesSeconds = Labelled.rowTimesSeconds(input.audio(), input.settings());
        return Consensus.of(
                timesSeconds,
                voters.stream()
                        .map(voter -> Interpolator.of(track(voter, file, input)).centsAt(timesSeconds, 0))
                        .map(cents -> Arrays.stream(cents).map(Cents::toHz).toArray())
                        .toList());
    }

    private static Track track(Tracker voter, Path file, TrackerInput input) {
        try {
            return voter.track(input);
        } catch (TrackerFailure e) {
            throw new InputException(
                    file, "the voter " + voter.name() + " " + e.getMessage(), "Choose other voters with -e", e);
        }
    }
}

package org.pitchbench.cli.internal;

import java.util.List;
import org.pitchbench.accuracy.shared.gate.OldCommit;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.reference.Corpus;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.shared.SpeedGate;

/** The other commit in {@code gate --against}: one of pitchbench, or of the user's own repository. */
interface OldSide extends AutoCloseable {
    OldCommit commit();

    /** The names of the new trackers that the commit could have changed. */
    List<String> judged();

    /** Those of them that it has, under the same names. */
    List<Tracker> trackers();

    SpeedGate.Findings speed(SpeedGate gate, List<Corpus> corpora);

    /** Empty where a baseline holds what is allocated. */
    default List<Check> allocation(double moreBytes) {
        return List.of();
    }

    /** Reasons to doubt that the two sides are the two commits. */
    default List<Check> doubts() {
        return List.of();
    }

    @Override
    default void close() {}
}

package org.pitchbench.reports.internal.data;

import java.util.List;
import java.util.stream.Stream;

/** Everything that a run found. Start from {@link #of}, and add the parts that were measured. */
public record Run(
        Origin origin,
        Accuracy accuracy,
        Speed speed,
        List<BaselineChange> changes,
        List<Check> checks,
        List<Notice> notices,
        List<Exhibit> exhibits) {
    public Run {
        changes = List.copyOf(changes);
        checks = List.copyOf(checks);
        notices = List.copyOf(notices);
        exhibits = List.copyOf(exhibits);
    }

    /** A run with no results yet. */
    public static Run of(Origin origin) {
        return new Run(origin, Accuracy.NONE, Speed.NONE, List.of(), List.of(), List.of(), List.of());
    }

    public Run withAccuracy(Accuracy newAccuracy) {
        return new Run(origin, newAccuracy, speed, changes, checks, notices, exhibits);
    }

    public Run withSpeed(Speed newSpeed) {
        return new Run(origin, accuracy, newSpeed, changes, checks, notices, exhibits);
    }

    public Run plusChanges(List<BaselineChange> more) {
        return new Run(origin, accuracy, speed, joined(changes, more), checks, notices, exhibits);
    }

    public Run plusChecks(List<Check> more) {
        return new Run(origin, accuracy, speed, changes, joined(checks, more), notices, exhibits);
    }

    public Run plusNotices(List<Notice> more) {
        return new Run(origin, accuracy, speed, changes, checks, joined(notices, more), exhibits);
    }

    public Run plusExhibits(List<Exhibit> more) {
        return new Run(origin, accuracy, speed, changes, checks, notices, joined(exhibits, more));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

package org.pitchbench.reports.shared.data;

import com.fasterxml.jackson.annotation.JsonProperty;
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
        @JsonProperty("exhibits") List<FigureGroup> figureGroups,
        @Since(2) OldAgainstNew oldAgainstNew) {
    public Run {
        changes = List.copyOf(changes);
        checks = List.copyOf(checks);
        notices = List.copyOf(notices);
        figureGroups = List.copyOf(figureGroups);
    }

    public Run(
            Origin origin,
            Accuracy accuracy,
            Speed speed,
            List<BaselineChange> changes,
            List<Check> checks,
            List<Notice> notices,
            List<FigureGroup> figureGroups) {
        this(origin, accuracy, speed, changes, checks, notices, figureGroups, OldAgainstNew.NONE);
    }

    /** A run with no results yet. */
    public static Run of(Origin origin) {
        return new Run(
                origin, Accuracy.NONE, Speed.NONE, List.of(), List.of(), List.of(), List.of(), OldAgainstNew.NONE);
    }

    public Run withAccuracy(Accuracy newAccuracy) {
        return new Run(origin, newAccuracy, speed, changes, checks, notices, figureGroups, oldAgainstNew);
    }

    public Run withSpeed(Speed newSpeed) {
        return new Run(origin, accuracy, newSpeed, changes, checks, notices, figureGroups, oldAgainstNew);
    }

    public Run withOldAgainstNew(OldAgainstNew comparison) {
        return new Run(origin, accuracy, speed, changes, checks, notices, figureGroups, comparison);
    }

    public Run plusChanges(List<BaselineChange> more) {
        return new Run(origin, accuracy, speed, joined(changes, more), checks, notices, figureGroups, oldAgainstNew);
    }

    public Run plusChecks(List<Check> more) {
        return new Run(origin, accuracy, speed, changes, joined(checks, more), notices, figureGroups, oldAgainstNew);
    }

    public Run plusNotices(List<Notice> more) {
        return new Run(origin, accuracy, speed, changes, checks, joined(notices, more), figureGroups, oldAgainstNew);
    }

    public Run plusFigureGroups(List<FigureGroup> more) {
        return new Run(origin, accuracy, speed, changes, checks, notices, joined(figureGroups, more), oldAgainstNew);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

package org.pitchbench.reports.shared.data;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Stream;

/**
 * Everything that a run found. Start from {@link #of}, and add the parts that were measured.
 *
 * @param diagnoses one for each variant that has an F1, best first
 * @param examples short stretches of recordings that show the parts of the variants' losses, the most important first
 */
public record Run(
        Origin origin,
        Accuracy accuracy,
        Speed speed,
        List<BaselineChange> changes,
        List<Check> checks,
        List<Notice> notices,
        @JsonProperty("exhibits") List<FigureGroup> figureGroups,
        @Since(2) OldAgainstNew oldAgainstNew,
        @Since(2) List<VariantDiagnosis> diagnoses,
        @Since(2) List<RecordingDetail> examples) {
    public Run {
        changes = List.copyOf(changes);
        checks = List.copyOf(checks);
        notices = List.copyOf(notices);
        figureGroups = List.copyOf(figureGroups);
        diagnoses = List.copyOf(diagnoses);
        examples = List.copyOf(examples);
    }

    /** A run with no results yet. */
    public static Run of(Origin origin) {
        return new Run(
                origin,
                Accuracy.NONE,
                Speed.NONE,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                OldAgainstNew.NONE,
                List.of(),
                List.of());
    }

    public Run withAccuracy(Accuracy newAccuracy) {
        return new Run(
                origin, newAccuracy, speed, changes, checks, notices, figureGroups, oldAgainstNew, diagnoses, examples);
    }

    public Run withSpeed(Speed newSpeed) {
        return new Run(
                origin, accuracy, newSpeed, changes, checks, notices, figureGroups, oldAgainstNew, diagnoses, examples);
    }

    public Run withOldAgainstNew(OldAgainstNew comparison) {
        return new Run(
                origin, accuracy, speed, changes, checks, notices, figureGroups, comparison, diagnoses, examples);
    }

    public Run withDiagnoses(List<VariantDiagnosis> newDiagnoses, List<RecordingDetail> newExamples) {
        return new Run(
                origin,
                accuracy,
                speed,
                changes,
                checks,
                notices,
                figureGroups,
                oldAgainstNew,
                newDiagnoses,
                newExamples);
    }

    public Run plusChanges(List<BaselineChange> more) {
        return new Run(
                origin,
                accuracy,
                speed,
                joined(changes, more),
                checks,
                notices,
                figureGroups,
                oldAgainstNew,
                diagnoses,
                examples);
    }

    public Run plusChecks(List<Check> more) {
        return new Run(
                origin,
                accuracy,
                speed,
                changes,
                joined(checks, more),
                notices,
                figureGroups,
                oldAgainstNew,
                diagnoses,
                examples);
    }

    public Run plusNotices(List<Notice> more) {
        return withNotices(joined(notices, more));
    }

    public Run withNotices(List<Notice> newNotices) {
        return new Run(
                origin, accuracy, speed, changes, checks, newNotices, figureGroups, oldAgainstNew, diagnoses, examples);
    }

    public Run plusFigureGroups(List<FigureGroup> more) {
        return new Run(
                origin,
                accuracy,
                speed,
                changes,
                checks,
                notices,
                joined(figureGroups, more),
                oldAgainstNew,
                diagnoses,
                examples);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

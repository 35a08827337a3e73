package org.pitchbench.reports.shared.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.Notice;

/**
 * Everything that a run found. Start from {@link #of}, and add the parts that were measured.
 *
 * @param diagnoses one for each variant that has an F1, best first
 * @param examples short stretches of recordings that show the parts of the variants' losses, the most important first
 * @param sheets further CSV files of the run's folder, each titled with its file's name
 */
public record Run(
        Origin origin,
        Accuracy accuracy,
        Speed speed,
        List<BaselineChange> changes,
        List<Check> checks,
        List<Notice> notices,
        List<FigureGroup> figureGroups,
        OldAgainstNew oldAgainstNew,
        List<VariantDiagnosis> diagnoses,
        List<RecordingDetail> examples,
        List<Table> sheets,
        List<LiveRow> live) {
    /** A score that differs from the accepted baseline. NaN stands for a side that lacks it. */
    public record BaselineChange(
            String variant,
            String corpus,
            String condition,
            String score,
            double baseline,
            double now,
            boolean regressed) {}

    /** A run with no results yet. */
    public static Run of(Origin origin) {
        return new Parts().run(origin);
    }

    public Run withAccuracy(Accuracy newAccuracy) {
        return with(parts -> parts.accuracy = newAccuracy);
    }

    public Run withLive(List<LiveRow> rows) {
        return with(parts -> parts.live = rows);
    }

    public Run withSpeed(Speed newSpeed) {
        return with(parts -> parts.speed = newSpeed);
    }

    public Run withOldAgainstNew(OldAgainstNew comparison) {
        return with(parts -> parts.oldAgainstNew = comparison);
    }

    public Run withDiagnoses(List<VariantDiagnosis> newDiagnoses, List<RecordingDetail> newExamples) {
        return with(parts -> {
            parts.diagnoses = newDiagnoses;
            parts.examples = newExamples;
        });
    }

    /** For a report that is published unread, which must not give away anyone's recordings. */
    public Run withoutSound() {
        return withAccuracy(accuracy.withDetails(silent(accuracy.details()), accuracy.detailCommand()))
                .withDiagnoses(diagnoses, silent(examples));
    }

    private static List<RecordingDetail> silent(List<RecordingDetail> details) {
        return details.stream().map(RecordingDetail::withoutSound).toList();
    }

    public Run plusChanges(List<BaselineChange> more) {
        return with(parts -> parts.changes.addAll(more));
    }

    public Run plusChecks(List<Check> more) {
        return with(parts -> parts.checks.addAll(more));
    }

    public Run plusNotices(List<Notice> more) {
        return with(parts -> parts.notices.addAll(more));
    }

    public Run withNotices(List<Notice> newNotices) {
        return with(parts -> parts.notices = newNotices);
    }

    public Run plusFigureGroups(List<FigureGroup> more) {
        return with(parts -> parts.figureGroups.addAll(more));
    }

    public Run plusSheet(Table sheet) {
        return with(parts -> parts.sheets.add(sheet));
    }

    private Run with(Consumer<Parts> change) {
        Parts parts = new Parts();
        parts.accuracy = accuracy;
        parts.speed = speed;
        parts.changes.addAll(changes);
        parts.checks.addAll(checks);
        parts.notices.addAll(notices);
        parts.figureGroups.addAll(figureGroups);
        parts.oldAgainstNew = oldAgainstNew;
        parts.diagnoses = diagnoses;
        parts.examples = examples;
        parts.sheets.addAll(sheets);
        parts.live = live;
        change.accept(parts);
        return parts.run(origin);
    }

    private static final class Parts {
        Accuracy accuracy = Accuracy.NONE;
        Speed speed = Speed.NONE;
        List<LiveRow> live = List.of();
        final List<BaselineChange> changes = new ArrayList<>();
        final List<Check> checks = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        final List<FigureGroup> figureGroups = new ArrayList<>();
        OldAgainstNew oldAgainstNew = OldAgainstNew.NONE;
        List<VariantDiagnosis> diagnoses = List.of();
        List<RecordingDetail> examples = List.of();
        final List<Table> sheets = new ArrayList<>();

        Run run(Origin origin) {
            return new Run(
                    origin,
                    accuracy,
                    speed,
                    changes,
                    checks,
                    notices,
                    figureGroups,
                    oldAgainstNew,
                    diagnoses,
                    examples,
                    sheets,
                    live);
        }
    }
}

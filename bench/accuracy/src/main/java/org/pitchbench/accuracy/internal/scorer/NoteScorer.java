package org.pitchbench.accuracy.internal.scorer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Scorer;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.engine.notes.Notes;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.NoteScores;
import org.pitchbench.scores.NoteScores.Match;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Notice;

/** Ranks trackers by the notes that their tracks lead to, where a corpus has note labels. */
public final class NoteScorer implements Scorer<NoteScorer.Found> {
    private static final List<String> HEADER =
            List.of("estimator", "corpus", "notes", "found", "onset F1 %", "with pitch %", "with offset too %");
    private static final String TEXT =
            "Each track goes through the steps of 'pitchbench notes'. A note matches if its onset is within 50 ms, its"
                    + " pitch within 50 cents, and its offset within 50 ms or a fifth of its length. The best with pitch"
                    + " comes first. The notes' network learnt from part of SSVD 2.0, and flatters every tracker there.";

    /** The warnings say what was assumed in reading the labels. */
    public record Found(NoteScores scores, List<String> warnings) implements Serializable {}

    private record Pooled(Cell cell, String label, NoteScores scores) {}

    @Override
    public Optional<Measure<Found>> prepare(Trial trial) {
        List<String> warnings = new ArrayList<>();
        return trial.entry().notes(warnings::add).map(truth -> (tracker, input, estimate) -> {
            List<Note> notes =
                    estimate.map(track -> Notes.find(input.audio(), track)).orElse(List.of());
            return Optional.of(new Found(NoteScores.of(truth, notes), warnings));
        });
    }

    @Override
    public Run report(Run run, Plan plan, Results results) {
        List<Pooled> rows = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Plan.TestSet testSet : plan.testSets()) {
            int first = rows.size();
            for (String variant : plan.variants()) {
                Collection<Found> found =
                        results.found(this, testSet.cell(variant)).values();
                found.forEach(each -> warnings.addAll(each.warnings));
                found.stream()
                        .map(Found::scores)
                        .reduce(NoteScores::plus)
                        .ifPresent(scores -> rows.add(new Pooled(testSet.cell(variant), testSet.label(), scores)));
            }
            rows.subList(first, rows.size()).sort(Comparator.comparingDouble(row -> -row.scores.f1(Match.PITCH)));
        }
        if (rows.isEmpty()) {
            return run;
        }
        FigureGroup.Section section = FigureGroup.Section.NOTES;
        Table table = new Table("", HEADER, rows.stream().map(NoteScorer::shown).toList());
        List<String> columns = new ArrayList<>(List.of("variant", "corpus", "condition"));
        columns.addAll(NoteScores.NONE.byName().keySet());
        return run.plusFigureGroups(List.of(new FigureGroup(section, section.title(), TEXT, List.of(table), List.of())))
                .plusSheet(new Table(
                        RunFolder.NOTES,
                        columns,
                        rows.stream().map(NoteScorer::stored).toList()))
                .plusNotices(folded(warnings).stream()
                        .map(warning -> Notice.warning("note labels", warning))
                        .toList());
    }

    private static List<String> shown(Pooled row) {
        return Stream.concat(
                        Stream.of(
                                row.cell.variant(),
                                row.label,
                                Long.toString(row.scores.referenceNotes()),
                                Long.toString(row.scores.estimatedNotes())),
                        Stream.of(Match.values())
                                .map(match -> 100 * row.scores.f1(match))
                                .map(f1 -> Double.isNaN(f1) ? "undefined" : Decimals.fixed(f1, 1)))
                .toList();
    }

    private static List<String> stored(Pooled row) {
        return Stream.concat(
                        Stream.of(row.cell.variant(), row.cell.corpus(), row.cell.condition()),
                        row.scores.byName().values().stream()
                                .map(value -> value.isNaN() ? "" : Decimals.shortest(Decimals.round(value, 6))))
                .toList();
    }

    /** Says once what is said of many files. Each warning is a file's name, a colon, and then no other colon. */
    public static List<String> folded(List<String> warnings) {
        return warnings.stream()
                .distinct()
                .collect(groupingBy(warning -> warning.substring(warning.lastIndexOf(':')), TreeMap::new, toList()))
                .values()
                .stream()
                .map(same -> same.get(0) + (same.size() > 1 ? " So too in " + (same.size() - 1) + " more." : ""))
                .toList();
    }
}

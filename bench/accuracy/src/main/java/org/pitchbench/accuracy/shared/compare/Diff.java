package org.pitchbench.accuracy.shared.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.run.Cell;
import org.pitchbench.accuracy.shared.run.Scored;
import org.pitchbench.accuracy.shared.score.Counts;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FileRow;
import org.pitchbench.reports.shared.data.Notice;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.OldAgainstNew.Change;
import org.pitchbench.reports.shared.data.OldAgainstNew.RecordingChange;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.reports.shared.text.ScoreText;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;

/** Pairs old variants with new ones, recording by recording, from the rows that runs store. */
public final class Diff {
    private static final int MOST_RECORDINGS = 10;

    private final Map<Cell, List<Scored>> paired = new HashMap<>();
    private final PairedTest test = new PairedTest(cell -> paired.getOrDefault(cell, List.of()));
    private final Map<String, List<Cell>> cellsOfVariant = new LinkedHashMap<>();
    private final List<RecordingChange> recordings = new ArrayList<>();
    private final Set<Notice> warnings = new LinkedHashSet<>();
    private final IdentityHashMap<Scored, Double> storedF1 = new IdentityHashMap<>();
    private final boolean weighedByFrames;

    /** @param oldNames the old name of each new variant that is to be judged */
    public Diff(Accuracy before, Accuracy after, Map<String, String> oldNames) {
        weighedByFrames = Stream.of(before, after)
                .flatMap(run -> run.files().stream())
                .anyMatch(row -> Double.isNaN(row.voicedFrames()));
        Map<Cell, SortedMap<String, Scored>> old = scored(before);
        scored(after).forEach((cell, now) -> {
            String oldName = oldNames.get(cell.variant());
            if (oldName != null) {
                pair(cell, old.getOrDefault(new Cell(oldName, cell.corpus(), cell.condition()), new TreeMap<>()), now);
            }
        });
    }

    /** Counts that give each recording's F1 again, with its weight. */
    private Map<Cell, SortedMap<String, Scored>> scored(Accuracy run) {
        Map<Cell, List<FileRow>> rows = run.files().stream()
                .collect(Collectors.groupingBy(
                        row -> new Cell(row.variant(), row.corpus(), row.condition()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<Cell, SortedMap<String, Scored>> scored = new LinkedHashMap<>();
        for (ScoreRow pooled : run.cells()) {
            Cell cell = new Cell(pooled.variant(), pooled.corpus(), pooled.condition());
            List<FileRow> files = rows.getOrDefault(cell, List.of());
            // Stand-in weights would move the pooled F1 a little, so all recordings are moved back together.
            double shift = weighedByFrames
                    ? pooled.pooled().f1()
                            - Counts.sum(files.stream()
                                            .map(row -> counts(row, 0))
                                            .toList())
                                    .score(Score.F1)
                    : 0;
            for (FileRow row : files) {
                Scored one = new Scored(
                        row.recording(),
                        row.speaker().isEmpty() ? null : row.speaker(),
                        counts(row, shift),
                        row.failed());
                scored.computeIfAbsent(cell, key -> new TreeMap<>()).put(row.recording(), one);
                storedF1.put(one, row.scores().f1());
            }
        }
        return scored;
    }

    private Counts counts(FileRow row, double shift) {
        Scores scores = row.scores();
        Counts.Builder counts = new Counts.Builder().add(Counts.Count.FRAMES, scores.frames());
        if (!Double.isNaN(scores.f1())) {
            double weight = weighedByFrames ? scores.frames() : row.voicedFrames();
            boolean hasPitch = !Double.isNaN(scores.get(Score.VOICING_RECALL));
            counts.add(hasPitch ? Counts.Count.REFERENCE_VOICED : Counts.Count.ESTIMATE_VOICED, weight)
                    .add(Counts.Count.HITS, (scores.f1() + shift) * weight / 2);
        }
        return counts.build();
    }

    private void pair(Cell cell, SortedMap<String, Scored> before, SortedMap<String, Scored> after) {
        List<Scored> olds = new ArrayList<>();
        List<Scored> news = new ArrayList<>();
        after.forEach((name, now) -> {
            Scored was = before.get(name);
            if (was != null
                    && !(Math.abs(was.counts().get(Counts.Count.FRAMES)
                                    - now.counts().get(Counts.Count.FRAMES))
                            > 0)) {
                olds.add(new Scored(name, now.speaker(), was.counts(), was.failed()));
                news.add(now);
                recordings.add(new RecordingChange(
                        cell.variant(),
                        cell.corpus(),
                        cell.condition(),
                        name,
                        storedF1.getOrDefault(was, Double.NaN),
                        storedF1.getOrDefault(now, Double.NaN)));
            }
        });
        if (news.size() < Math.max(before.size(), after.size())) {
            warnings.add(warning(
                    cell.corpus() + " (" + cell.condition() + ")",
                    "Only " + ScoreText.count(news.size(), "recording")
                            + " of it had the same reference in both runs. The rest are left out."));
        }
        if (!news.isEmpty()) {
            paired.put(cell, news);
            paired.put(old(cell), olds);
            cellsOfVariant
                    .computeIfAbsent(cell.variant(), variant -> new ArrayList<>())
                    .add(cell);
        }
    }

    private static Cell old(Cell cell) {
        return new Cell(cell.variant() + VariantDiagnosis.OLD, cell.corpus(), cell.condition());
    }

    static Notice warning(String subject, String message) {
        return new Notice(Notice.Kind.WARNING, subject, message);
    }

    public List<Notice> warnings() {
        return List.copyOf(warnings);
    }

    public OldAgainstNew between(String oldCommit, String newCommit) {
        List<Change> changes = new ArrayList<>();
        cellsOfVariant.values().forEach(cells -> {
            changes.add(change(cells, true, cellsOfVariant.size()));
            if (cells.size() > 1) {
                cells.forEach(cell -> changes.add(change(List.of(cell), false, paired.size() / 2)));
            }
        });
        ToDoubleFunction<RecordingChange> size = change -> Math.abs(change.newF1() - change.oldF1());
        return new OldAgainstNew(
                oldCommit,
                newCommit,
                "Each corpus and condition counts equally, and those on which nothing changed are not listed. Intervals"
                        + " are from a paired jackknife, and are widened so that all of a kind hold together 95 times in 100."
                        + (weighedByFrames
                                ? " A run of version 1 does not store voiced frames, so the intervals weigh each recording by its length."
                                : ""),
                changes,
                List.of(),
                recordings.stream()
                        .filter(change -> size.applyAsDouble(change) > 1e-9)
                        .sorted(Comparator.comparingDouble(size).reversed())
                        .limit(MOST_RECORDINGS)
                        .toList());
    }

    private Change change(List<Cell> cells, boolean overall, int comparisons) {
        List<Cell> olds = cells.stream().map(Diff::old).toList();
        return new Change(
                test.f1(olds).value(),
                test.f1(cells).value(),
                test.verdict(cells, olds.get(0).variant(), overall, comparisons));
    }
}

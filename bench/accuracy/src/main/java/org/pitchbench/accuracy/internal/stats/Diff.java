package org.pitchbench.accuracy.internal.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.OldAgainstNew.Change;
import org.pitchbench.reports.shared.data.OldAgainstNew.RecordingChange;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.ScoreText;

/** Pairs old counts with new ones, recording by recording. */
public final class Diff {
    private static final int MOST_RECORDINGS = 10;
    private static final double ROUNDING = 1e-9;
    /** In points or cents, of which tables show two places. */
    private static final double LEAST_SHOWN = 0.005;

    private final Map<Cell, List<Pair>> pairs = new LinkedHashMap<>();
    private final List<Notice> warnings = new ArrayList<>();

    /** One recording, with the same reference on both sides. */
    public record Pair(RecordingCounts was, RecordingCounts now) {
        public double gain() {
            return now.f1() - was.f1();
        }

        /** The rise in mean absolute error; NaN where that is undefined or was not stored. */
        double centsRise() {
            return now.counts().score(Score.FINE_MAE_CENTS) - was.counts().score(Score.FINE_MAE_CENTS);
        }

        /** A cent weighs as a point of F1 does, as in the gate's usual limits for a test set. */
        double size() {
            return DoubleStream.of(100 * gain(), centsRise())
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .reduce(0, Math::max);
        }
    }

    /** Takes the old name of each new variant that is to be judged. */
    public Diff(List<RecordingCounts> before, List<RecordingCounts> after, Map<String, String> oldNames) {
        Map<Cell, List<RecordingCounts>> old = RecordingCounts.byCell(before);
        RecordingCounts.byCell(after).forEach((cell, now) -> {
            String oldName = oldNames.get(cell.variant());
            if (oldName != null) {
                pair(cell, old.getOrDefault(cell.of(oldName), List.of()), now);
            }
        });
    }

    private void pair(Cell cell, List<RecordingCounts> before, List<RecordingCounts> after) {
        Map<String, RecordingCounts> olds = before.stream()
                .collect(Collectors.toMap(RecordingCounts::recording, row -> row, (first, next) -> first));
        List<String> edited = new ArrayList<>();
        List<Pair> found = new ArrayList<>();
        for (RecordingCounts now : after) {
            RecordingCounts was = olds.get(now.recording());
            if (was != null && haveSameReference(was, now)) {
                found.add(new Pair(was, now));
            } else if (was != null) {
                edited.add(now.recording());
            }
        }
        if (!edited.isEmpty()) {
            warnings.add(Notice.warning(
                    cell.corpus(),
                    "The reference of " + edited.get(0)
                            + (edited.size() > 1 ? " and of " + (edited.size() - 1) + " more" : "")
                            + " changed between the runs. Such recordings are left out."));
        }
        int inBoth = found.size() + edited.size();
        if (inBoth < Math.max(before.size(), after.size())) {
            warnings.add(Notice.warning(
                    cell.testSet(),
                    "Both runs have only " + ScoreText.count(inBoth, "recording") + " of it. The rest are left out."));
        }
        // An earlier format's counts are worked back from F1, and must not pass for a change.
        boolean sameF1 = found.stream()
                .allMatch(pair ->
                        (pair.was.reference().isEmpty() || pair.now.reference().isEmpty())
                                && pair.was.failed() == pair.now.failed()
                                && (Math.abs(pair.gain()) <= ROUNDING
                                        || (Double.isNaN(pair.was.f1()) && Double.isNaN(pair.now.f1()))));
        if (sameF1) {
            found.replaceAll(pair -> new Pair(pair.was.withCounts(pair.now.counts()), pair.now));
        }
        if (!found.isEmpty()) {
            pairs.put(cell, found);
        }
    }

    /** Where a run stored no digest, the number of frames is all there is to go by. */
    private static boolean haveSameReference(RecordingCounts was, RecordingCounts now) {
        return (was.reference().isEmpty() || now.reference().isEmpty())
                ? !(Math.abs(was.counts().get(Counts.Count.FRAMES)
                                - now.counts().get(Counts.Count.FRAMES))
                        > 0)
                : was.reference().equals(now.reference());
    }

    public List<Notice> warnings() {
        return warnings.stream().distinct().toList();
    }

    /** A new variant's pairs on each test set. */
    public Map<Cell, List<Pair>> of(String variant) {
        Map<Cell, List<Pair>> own = new LinkedHashMap<>(pairs);
        own.keySet().removeIf(cell -> !cell.variant().equals(variant));
        return own;
    }

    /** Each difference with its interval, which says whether it would hold on other recordings. */
    public OldAgainstNew between(String oldCommit, String newCommit) {
        List<String> variants =
                pairs.keySet().stream().map(Cell::variant).distinct().toList();
        List<Change> changes = new ArrayList<>();
        for (String variant : variants) {
            List<Cell> cells = List.copyOf(of(variant).keySet());
            changes.add(change(cells, true, variants.size()));
            if (cells.size() > 1) {
                cells.forEach(cell -> changes.add(change(List.of(cell), false, pairs.size())));
            }
        }
        return new OldAgainstNew(
                oldCommit,
                newCommit,
                "Each corpus and condition counts equally, and those on which nothing changed are not listed. A"
                        + " difference is exact for these recordings. Its interval says whether it would hold on others:"
                        + " it is from a paired jackknife, widened so that all of a kind hold together 95 times in 100.",
                changes,
                List.of(),
                changedMost());
    }

    /** A variant's recordings on which any count differs, those whose F1 changed most first. */
    public List<Pair> changed(String variant) {
        return of(variant).values().stream()
                .flatMap(List::stream)
                .filter(pair -> !pair.was.counts().equals(pair.now.counts()))
                .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.gain())))
                .toList();
    }

    public List<RecordingChange> changedMost() {
        return pairs.values().stream()
                .flatMap(List::stream)
                .filter(pair -> pair.size() >= LEAST_SHOWN)
                .sorted(Comparator.comparingDouble(pair -> -pair.size()))
                .limit(MOST_RECORDINGS)
                .map(pair -> new RecordingChange(
                        pair.now.variant(),
                        pair.now.corpus(),
                        pair.now.condition(),
                        pair.now.recording(),
                        pair.was.f1(),
                        pair.now.f1(),
                        pair.centsRise()))
                .toList();
    }

    private Change change(List<Cell> cells, boolean overall, int comparisons) {
        String old = cells.get(0).variant() + " (old)";
        Map<Cell, List<RecordingCounts>> sides = new HashMap<>();
        for (Cell cell : cells) {
            List<Pair> both = pairs.getOrDefault(cell, List.of());
            sides.put(cell, both.stream().map(Pair::now).toList());
            // The old counts take the new speakers and digests, so that both sides fall into the same units.
            sides.put(
                    cell.of(old),
                    both.stream()
                            .map(pair -> new RecordingCounts(
                                    old,
                                    cell.corpus(),
                                    cell.condition(),
                                    pair.now.recording(),
                                    pair.now.speaker(),
                                    pair.now.reference(),
                                    pair.was.failed(),
                                    pair.was.counts()))
                            .toList());
        }
        PairedTest test = new PairedTest(cell -> sides.getOrDefault(cell, List.of()));
        return new Change(
                test.f1(cells.stream().map(cell -> cell.of(old)).toList()).value(),
                test.f1(cells).value(),
                count(cells, -1),
                count(cells, 1),
                test.verdict(cells, old, overall, comparisons));
    }

    private long count(List<Cell> cells, int direction) {
        return cells.stream()
                .flatMap(cell -> pairs.getOrDefault(cell, List.of()).stream())
                .filter(pair -> direction * pair.gain() > ROUNDING)
                .count();
    }
}

package org.pitchbench.accuracy.internal.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitchbench.accuracy.internal.live.LiveCounts.Outcome;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.accuracy.internal.stats.Ranking;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.tracker.Timing;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.LiveRow.Figure;
import org.pitchbench.scores.shared.LiveRow.Kind;
import org.pitchbench.scores.shared.NoteEvents;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.ScoreText;

/** Pools a live run's counts into rows, rankings and warnings. */
final class LiveResults {
    private static final String CLEAN = Condition.CLEAN.name();

    private final LiveSettings live;
    private final Probes probes;
    private final double toleranceCents;
    private final Map<Cell, SortedMap<String, LiveCounts>> cells = new LinkedHashMap<>();
    private final List<LiveRow> rows = new ArrayList<>();
    private final List<Notice> warnings = new ArrayList<>();

    LiveResults(Plan plan, LiveSettings live, Probes probes, Function<Cell, SortedMap<String, LiveCounts>> found) {
        this.live = live;
        this.probes = probes;
        this.toleranceCents = plan.toleranceCents();
        // The suite has no change of note, so there the steps are a test set too.
        boolean onSuite = plan.corpora().stream().allMatch(LiveResults::isOfSuite);
        probes.byVariant().forEach((variant, probed) -> {
            plan.testSets().forEach(testSet -> cells.put(testSet.cell(variant), found.apply(testSet.cell(variant))));
            if (onSuite) {
                probed.steps.forEach((register, counts) -> cells.computeIfAbsent(
                                new Cell(variant, Probes.STEPS, CLEAN), cell -> new TreeMap<>())
                        .put(register.name(), counts));
            }
            cells.values().removeIf(Map::isEmpty);
            addRows(variant, probed);
        });
    }

    /** A range may have left some of its recordings out. */
    private static boolean isOfSuite(Corpus corpus) {
        return BuiltInSuite.corpora().stream()
                .anyMatch(
                        ours -> ours.name().equals(corpus.name()) && names(ours).containsAll(names(corpus)));
    }

    private static List<String> names(Corpus corpus) {
        return corpus.entries().stream().map(CorpusEntry::name).toList();
    }

    private void addRows(String variant, Probes.Found probed) {
        LiveRow probe = LiveCounts.row(Kind.PROBE, new Cell(variant, "probe", CLEAN), List.of(probed.phrase), live);
        List<LiveRow> own = new ArrayList<>(List.of(probe));
        testSets(variant).forEach(cell -> own.add(LiveCounts.row(Kind.TEST_SET, cell, recordings(cell), live)));
        LiveRow overall = live.isProbeOnly() ? probe : overall(variant, probed);
        if (!live.isProbeOnly()) {
            own.add(overall);
        }
        own.stream()
                .filter(LiveRow::streams)
                .forEach(row -> row.figures().put(Figure.DIFFERS_AT_BLOCK, probed.differsAtBlock));
        probed.steps.forEach((register, counts) -> own.add(
                LiveCounts.row(Kind.REGISTER, new Cell(variant, register.name(), CLEAN), List.of(counts), live)));
        rows.addAll(own);
        warnings.addAll(probed.warnings);
        faults(overall, probed).forEach(fault -> warnings.add(Notice.warning(variant, fault)));
    }

    private LiveRow overall(String variant, Probes.Found probed) {
        List<LiveCounts> all =
                testSets(variant).flatMap(cell -> recordings(cell).stream()).toList();
        LiveRow row = LiveCounts.row(Kind.OVERALL, new Cell(variant, Verdict.ALL, Verdict.ALL), all, live);
        if (row.streams()) {
            row.f1ByDeadlineMs().replaceAll((deadlineMs, pooled) -> meanF1(variant, deadlineMs));
            row.figures()
                    .put(
                            Figure.STALL_MS,
                            LiveCounts.longestMs(
                                    Stream.concat(all.stream(), probed.steps.values().stream())
                                            .toList(),
                                    LiveCounts::stallSeconds));
            for (NoteEvents.Kind event : NoteEvents.Kind.values()) {
                row.figures().put(Figure.of(event), LiveCounts.medianMs(probed.steps.values(), event));
            }
        }
        return row;
    }

    private List<String> faults(LiveRow row, Probes.Found probed) {
        List<String> faults = new ArrayList<>();
        if (!row.streams()) {
            return live.isProbeOnly()
                    ? faults
                    : List.of("It cannot stream, so it is offline only, and has no live scores.");
        }
        if (row.declaresTooLittle()) {
            faults.add("It declares a delay of " + LiveText.ms(row.get(Figure.DECLARED_DELAY_MS))
                    + ", but a row waited for " + LiveText.ms(row.get(Figure.DELAY_MS)) + ".");
        }
        if (probed.differsAtBlock > 0) {
            faults.add("Its rows depend on the block size: blocks of "
                    + ScoreText.count((long) probed.differsAtBlock, "sample") + " give other rows, or none.");
        }
        if (Double.isNaN(probed.differsAtBlock) && probed.phrase.outcome() == Outcome.STREAMED) {
            faults.add(
                    "Its live rows differ from one run to the next, so the run could not tell whether they depend on the block size.");
        }
        if (row.get(Figure.STALL_MS) > 0) {
            faults.add(
                    "It stalls: one block took " + LiveText.ms(row.get(Figure.STALL_MS)) + ", on each of three tries.");
        }
        if (!probed.steps.isEmpty()
                && probed.steps.values().stream().allMatch(counts -> counts.outcome() == Outcome.OFFLINE_ONLY)) {
            faults.add(
                    "It refuses the range of the steps, so it has no latency by register. Give one with --min and --max.");
        }
        return faults;
    }

    private Stream<Cell> testSets(String variant) {
        return cells.keySet().stream().filter(cell -> cell.variant().equals(variant));
    }

    private Collection<LiveCounts> recordings(Cell cell) {
        return cells.getOrDefault(cell, new TreeMap<>()).values();
    }

    /** Over the test sets, which count equally; NaN if one has no score. */
    double meanF1(String variant, double deadlineMs) {
        List<Counts> pooled = testSets(variant)
                .map(cell -> LiveCounts.pooled(recordings(cell), deadlineMs))
                .toList();
        return pooled.contains(Counts.UNKNOWN) ? Double.NaN : MacroAverage.of(Score.F1, pooled);
    }

    /** The variants that have a score under a deadline, ranked and judged as they are offline. */
    Accuracy ranking(double deadlineMs) {
        List<RecordingCounts> all = new ArrayList<>();
        probes.byVariant().keySet().stream()
                .filter(variant -> !Double.isNaN(meanF1(variant, deadlineMs)))
                .flatMap(this::testSets)
                .forEach(cell -> cells.getOrDefault(cell, new TreeMap<>())
                        .forEach((name, counts) -> all.add(new RecordingCounts(
                                cell.variant(),
                                cell.corpus(),
                                cell.condition(),
                                name,
                                counts.speaker(),
                                "",
                                counts.outcome() != Outcome.STREAMED,
                                counts.under(deadlineMs)))));
        return Ranking.of(all, toleranceCents, cell -> Timing.UNKNOWN, "");
    }

    List<LiveRow> rows() {
        return rows;
    }

    List<LiveRow> rows(Kind kind) {
        return rows.stream().filter(row -> row.kind() == kind).toList();
    }

    List<Notice> warnings() {
        return warnings;
    }

    Probes probes() {
        return probes;
    }
}

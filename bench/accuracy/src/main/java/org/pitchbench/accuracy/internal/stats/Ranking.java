package org.pitchbench.accuracy.internal.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.shared.tracker.Timing;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Accuracy.SpeakerRow;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.RecordingCounts;

/** Pools counts into rows, ranks the variants, and judges each pair. */
public final class Ranking {
    public static final String INTERVALS = "Student's 95% intervals from a paired jackknife of speakers or recordings";

    /** Past this many variants, each is judged against the leader and its neighbours alone. */
    private static final int MOST_VARIANTS_ALL_PAIRED = 24;

    private final Map<Cell, List<RecordingCounts>> counts;
    private final List<Cell> testSets;
    private final PairedTest test;
    private final List<ScoreRow> cells = new ArrayList<>();
    private final List<SpeakerRow> speakers = new ArrayList<>();
    private final List<ScoreRow> ranking = new ArrayList<>();

    private Ranking(List<RecordingCounts> recordings, Function<Cell, Timing> times) {
        counts = RecordingCounts.byCell(recordings);
        counts.replaceAll((cell, rows) -> RecordingCounts.allFailed(rows)
                ? rows.stream().map(row -> row.withCounts(Counts.UNKNOWN)).toList()
                : rows);
        testSets = counts.keySet().stream().map(cell -> cell.of("")).distinct().toList();
        test = new PairedTest(this::recordings);
        counts.keySet().stream().map(Cell::variant).distinct().forEach(variant -> addVariant(variant, times));
        ranking.sort(Comparator.comparingDouble(row -> -row.pooled().f1()));
    }

    /** The remarks are sentences to follow those on the method. */
    public static Accuracy of(
            List<RecordingCounts> recordings, double toleranceCents, Function<Cell, Timing> times, String remarks) {
        return recordings.isEmpty() ? Accuracy.NONE : new Ranking(recordings, times).accuracy(toleranceCents, remarks);
    }

    private Accuracy accuracy(double toleranceCents, String remarks) {
        List<Verdict> verdicts = new ArrayList<>(verdicts(testSets, true));
        testSets.forEach(testSet -> verdicts.addAll(verdicts(List.of(testSet), false)));
        return new Accuracy(
                counts.values().stream().flatMap(List::stream).toList(),
                toleranceCents,
                ranking,
                method(toleranceCents) + remarks,
                cells,
                speakers,
                verdicts,
                List.of(),
                "");
    }

    private List<RecordingCounts> recordings(Cell cell) {
        return counts.getOrDefault(cell, List.of());
    }

    private static List<Cell> cellsOf(String variant, List<Cell> some) {
        return some.stream().map(testSet -> testSet.of(variant)).toList();
    }

    private void addVariant(String variant, Function<Cell, Timing> times) {
        List<Cell> own = cellsOf(variant, testSets);
        List<ScoreRow> rows =
                own.stream().map(cell -> pool(cell, times.apply(cell))).toList();
        List<Timing> each = own.stream().map(times).toList();
        cells.addAll(rows);
        ranking.add(row(
                new Cell(variant, Verdict.ALL, Verdict.ALL),
                rows.stream().mapToInt(ScoreRow::recordings).sum(),
                test.means(own, /* asMerit= */ false),
                rows.stream().map(ScoreRow::perFileMean).toList(),
                new Timing(
                        MacroAverage.meanOfDefined(each, Timing::value),
                        new Interval(
                                MacroAverage.meanOfDefined(
                                        each, time -> time.interval().low()),
                                MacroAverage.meanOfDefined(
                                        each, time -> time.interval().high())))));
    }

    private ScoreRow pool(Cell cell, Timing time) {
        List<RecordingCounts> rows = recordings(cell);
        rows.stream()
                .filter(row -> !row.speaker().isEmpty())
                .collect(Collectors.groupingBy(RecordingCounts::speaker, TreeMap::new, Collectors.toList()))
                .forEach((speaker, own) -> speakers.add(new SpeakerRow(
                        cell.variant(),
                        cell.corpus(),
                        cell.condition(),
                        speaker,
                        own.size(),
                        RecordingCounts.pooled(own).scores())));
        SortedMap<String, Counts> units = SamplingUnits.of(List.of(rows)).get(0);
        return row(
                cell,
                rows.size(),
                score -> Jackknife.of(units, unit -> unit.score(score)),
                rows.stream().map(row -> row.counts().scores()).toList(),
                time);
    }

    private static ScoreRow row(
            Cell cell, int recordings, Function<Score, Jackknife> pooling, List<Scores> parts, Timing cpuTime) {
        Map<String, Interval> intervals = new LinkedHashMap<>();
        Map<Score, Double> pooled = new EnumMap<>(Score.class);
        for (Score score : Score.values()) {
            Jackknife value = pooling.apply(score);
            pooled.put(score, value.value());
            intervals.put(
                    score.key(),
                    value.interval(
                            score == Score.FINE_BIAS_CENTS ? Double.NEGATIVE_INFINITY : 0,
                            score.isRate() ? 1 : Double.POSITIVE_INFINITY));
        }
        intervals.put(ScoreRow.CPU, cpuTime.interval());
        double frames = parts.stream().mapToDouble(Scores::frames).sum();
        return new ScoreRow(
                cell.variant(),
                cell.corpus(),
                cell.condition(),
                recordings,
                Scores.of(score -> pooled.getOrDefault(score, Double.NaN), frames),
                Double.isNaN(frames)
                        ? Counts.UNKNOWN.scores()
                        : Scores.of(score -> MacroAverage.meanOfDefined(parts, part -> part.get(score)), frames),
                cpuTime.value(),
                intervals);
    }

    /** The ranking chooses which pairs are shown, so every possible pair counts. */
    private int pairs() {
        return ranking.size() * (ranking.size() - 1) / 2;
    }

    private List<Verdict> verdicts(List<Cell> some, boolean overall) {
        List<Verdict> verdicts = new ArrayList<>();
        for (int upper = 0; upper < ranking.size(); upper++) {
            boolean meetsAll = upper == 0 || ranking.size() <= MOST_VARIANTS_ALL_PAIRED;
            List<Cell> own = cellsOf(ranking.get(upper).variant(), some);
            for (int lower = upper + 1; lower < ranking.size() && (meetsAll || lower == upper + 1); lower++) {
                verdicts.add(test.verdict(own, ranking.get(lower).variant(), overall, pairs()));
            }
        }
        return verdicts;
    }

    private String method(double toleranceCents) {
        String bySpeaker = testSets.stream()
                .filter(testSet -> SamplingUnits.areSpeakers(
                        recordings(testSet.of(ranking.get(0).variant()))))
                .map(Cell::corpus)
                .distinct()
                .collect(Collectors.joining(", "));
        return (testSets.size() == 1
                        ? "Scores are pooled over frames."
                        : "Scores are pooled over the frames of each corpus and condition, and those " + testSets.size()
                                + " count equally.")
                + (toleranceCents == Cents.HIT_LIMIT
                        ? ""
                        : " A pitch is right within " + Decimals.shortest(toleranceCents) + " cents.")
                + " Intervals are 95%, from a paired jackknife of recordings"
                + (bySpeaker.isEmpty() ? "." : " (of speakers in " + bySpeaker + ").")
                + (pairs() > 1
                        ? " Those of differences are widened so that all " + pairs() + " pairs hold together."
                        : "");
    }
}

package org.pitchbench.accuracy.shared.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.internal.stats.Jackknife;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan.TestSet;
import org.pitchbench.accuracy.shared.run.Cell;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Scored;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.run.Units;
import org.pitchbench.accuracy.shared.score.Cents;
import org.pitchbench.accuracy.shared.score.Counts;
import org.pitchbench.accuracy.shared.tracker.CpuTime;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FileRow;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.SpeakerRow;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;

/** Pools results into rows, ranks the variants, and judges each pair. */
final class Ranking {
    /** Past this many variants, each is judged against the leader and its neighbours alone. */
    private static final int MOST_VARIANTS_ALL_PAIRED = 24;

    private static final Scores UNMEASURED = Scores.of(score -> Double.NaN, Double.NaN);

    private final ComparisonPlan comparison;
    private final Results results;
    private final Timings timings;
    private final PairedTest test;
    private final List<TestSet> testSets;
    private final List<ScoreRow> cells = new ArrayList<>();
    private final List<FileRow> files = new ArrayList<>();
    private final List<SpeakerRow> speakers = new ArrayList<>();
    private final List<ScoreRow> ranking = new ArrayList<>();

    Ranking(ComparisonPlan comparison, Results results, Timings timings) {
        this.comparison = comparison;
        this.results = results;
        this.timings = timings;
        this.test = new PairedTest(results::recordings);
        this.testSets = comparison.testSets().stream()
                .filter(testSet -> !anyRecordings(testSet).isEmpty())
                .toList();
        if (!testSets.isEmpty()) {
            comparison.variants().forEach(this::addVariant);
        }
        ranking.sort(Comparator.comparingDouble(row -> -row.pooled().f1()));
    }

    Accuracy accuracy(List<RecordingDetail> details, String detailCommand) {
        if (ranking.isEmpty()) {
            return Accuracy.NONE;
        }
        List<Verdict> verdicts = new ArrayList<>(verdicts(testSets, true));
        testSets.forEach(testSet -> verdicts.addAll(verdicts(List.of(testSet), false)));
        return new Accuracy(ranking, method(), cells, files, verdicts, details, detailCommand, speakers);
    }

    private List<Scored> anyRecordings(TestSet testSet) {
        return results.recordings(testSet.cell(comparison.variants().get(0)));
    }

    private static List<Cell> cellsOf(String variant, List<TestSet> some) {
        return some.stream().map(testSet -> testSet.cell(variant)).toList();
    }

    private void addVariant(String variant) {
        List<Cell> own = cellsOf(variant, testSets);
        List<ScoreRow> rows = own.stream().map(this::pool).toList();
        cells.addAll(rows);
        ranking.add(row(
                new Cell(variant, ScoreRow.ALL, ScoreRow.ALL),
                rows.stream().mapToInt(ScoreRow::recordings).sum(),
                score -> test.mean(score, own),
                rows.stream().map(ScoreRow::perFileMean).toList(),
                new CpuTime(
                        MacroAverage.meanOfDefined(rows, ScoreRow::cpuMsPerSecond),
                        MacroAverage.meanOfDefined(
                                rows, row -> row.interval(ScoreRow.CPU).low()),
                        MacroAverage.meanOfDefined(
                                rows, row -> row.interval(ScoreRow.CPU).high()))));
    }

    private ScoreRow pool(Cell cell) {
        List<Scored> recordings = results.recordings(cell);
        boolean measured = !PairedTest.allFailed(recordings);
        Function<Counts, Scores> scoring = counts -> measured ? counts.scores() : UNMEASURED;
        List<Scores> each = new ArrayList<>();
        SortedMap<String, List<Counts>> bySpeaker = new TreeMap<>();
        for (Scored scored : recordings) {
            Counts counts = scored.counts();
            Scores scores = scoring.apply(counts);
            each.add(scores);
            files.add(new FileRow(
                    cell.variant(),
                    cell.corpus(),
                    cell.condition(),
                    scored.recording(),
                    scores,
                    Objects.requireNonNullElse(scored.speaker(), ""),
                    counts.get(Counts.Count.REFERENCE_VOICED) + counts.get(Counts.Count.ESTIMATE_VOICED),
                    scored.failed()));
            if (scored.speaker() != null) {
                bySpeaker
                        .computeIfAbsent(scored.speaker(), speaker -> new ArrayList<>())
                        .add(counts);
            }
        }
        bySpeaker.forEach((speaker, counts) -> speakers.add(new SpeakerRow(
                cell.variant(),
                cell.corpus(),
                cell.condition(),
                speaker,
                counts.size(),
                scoring.apply(Counts.sum(counts)))));
        SortedMap<String, Counts> units = Units.of(recordings);
        return row(
                cell,
                recordings.size(),
                score -> measured ? Jackknife.of(units, counts -> counts.score(score)) : Jackknife.undefined(),
                each,
                timings.cpuTime(cell.variant(), cell.corpus()));
    }

    private static ScoreRow row(
            Cell cell, int recordings, Function<Score, Jackknife> pooling, List<Scores> parts, CpuTime cpuTime) {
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
        intervals.put(ScoreRow.CPU, new Interval(cpuTime.low(), cpuTime.high()));
        double frames = parts.stream().mapToDouble(Scores::frames).sum();
        return new ScoreRow(
                cell.variant(),
                cell.corpus(),
                cell.condition(),
                recordings,
                Scores.of(score -> pooled.getOrDefault(score, Double.NaN), frames),
                Double.isNaN(frames)
                        ? UNMEASURED
                        : Scores.of(score -> MacroAverage.meanOfDefined(parts, part -> part.get(score)), frames),
                intervals.getOrDefault(Score.F1.key(), Interval.NONE),
                cpuTime.msPerSecond(),
                intervals);
    }

    /** The ranking chooses which pairs are shown, so every possible pair counts. */
    private int pairs() {
        return ranking.size() * (ranking.size() - 1) / 2;
    }

    private List<Verdict> verdicts(List<TestSet> some, boolean overall) {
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

    private String method() {
        String bySpeaker = testSets.stream()
                .filter(testSet -> Units.areSpeakers(anyRecordings(testSet)))
                .map(testSet -> testSet.corpus().name())
                .distinct()
                .collect(Collectors.joining(", "));
        return (testSets.size() == 1
                        ? "Scores are pooled over frames."
                        : "Scores are pooled over the frames of each corpus and condition, and those " + testSets.size()
                                + " count equally.")
                + (comparison.toleranceCents() == Cents.HIT_LIMIT
                        ? ""
                        : " A pitch is right within " + Decimals.shortest(comparison.toleranceCents()) + " cents.")
                + " Intervals are 95%, from a paired jackknife of recordings"
                + (bySpeaker.isEmpty() ? "." : " (of speakers in " + bySpeaker + ").")
                + (pairs() > 1
                        ? " Those of differences are widened so that all " + pairs() + " pairs hold together."
                        : "")
                + timings.method()
                + TrainingOverlap.warning(comparison)
                        .map(warning -> " " + warning.subject() + ": " + warning.message())
                        .orElse("");
    }
}

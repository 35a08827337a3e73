package org.pitchbench.accuracy.shared.compare;

import static org.pitchbench.reports.shared.data.ScoreRow.ALL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.internal.stats.Bootstrap;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan.TestSet;
import org.pitchbench.accuracy.shared.run.Cell;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Scored;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.run.Units;
import org.pitchbench.accuracy.shared.score.Counts;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FileRow;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;

/** Pools results into rows, ranks the variants, and judges each pair. */
final class Ranking {
    /** Past this many variants, each is judged against the leader and its neighbours alone. */
    private static final int MOST_VARIANTS_ALL_PAIRED = 24;

    private final ComparisonPlan comparison;
    private final Results results;
    private final Timings timings;
    private final List<TestSet> testSets;

    private final Map<Cell, Bootstrap> f1 = new HashMap<>();
    private final List<ScoreRow> cells = new ArrayList<>();
    private final List<FileRow> files = new ArrayList<>();
    private final List<ScoreRow> ranking = new ArrayList<>();

    Ranking(ComparisonPlan comparison, Results results, Timings timings) {
        this.comparison = comparison;
        this.results = results;
        this.timings = timings;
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
        List<Verdict> verdicts = new ArrayList<>(verdicts(ALL, ALL));
        testSets.forEach(testSet -> verdicts.addAll(
                verdicts(testSet.corpus().name(), testSet.condition().name())));
        return new Accuracy(ranking, method(), cells, files, verdicts, details, detailCommand);
    }

    private List<Scored> anyRecordings(TestSet testSet) {
        return results.recordings(testSet.cell(comparison.variants().get(0)));
    }

    private void addVariant(String variant) {
        List<ScoreRow> rows =
                testSets.stream().map(testSet -> pool(testSet.cell(variant))).toList();
        List<Cell> own = testSets.stream().map(testSet -> testSet.cell(variant)).toList();
        List<Counts> pooled = own.stream().map(results::pooled).toList();
        Bootstrap overall = MacroAverage.resampled(
                Score.F1,
                f1 -> f1,
                own.stream().map(cell -> Units.of(results.recordings(cell))).toList(),
                comparison.seed());
        f1.put(new Cell(variant, ALL, ALL), overall);
        cells.addAll(rows);
        ranking.add(new ScoreRow(
                variant,
                ALL,
                ALL,
                rows.stream().mapToInt(ScoreRow::recordings).sum(),
                Scores.of(
                        score -> MacroAverage.of(score, pooled),
                        Counts.sum(pooled).scores().frames()),
                mean(rows.stream().map(ScoreRow::perFileMean).toList()),
                overall.interval(0, 1),
                MacroAverage.meanOfDefined(rows, ScoreRow::cpuMsPerSecond)));
    }

    private ScoreRow pool(Cell cell) {
        List<Scored> recordings = results.recordings(cell);
        List<Scores> each = new ArrayList<>();
        for (Scored scored : recordings) {
            Scores scores = scored.counts().scores();
            each.add(scores);
            files.add(new FileRow(cell.variant(), cell.corpus(), cell.condition(), scored.recording(), scores));
        }
        return new ScoreRow(
                cell.variant(),
                cell.corpus(),
                cell.condition(),
                recordings.size(),
                results.pooled(cell).scores(),
                mean(each),
                pooledF1(cell).interval(0, 1),
                timings.cpuMsPerSecond(cell.variant(), cell.corpus()));
    }

    private Bootstrap pooledF1(Cell cell) {
        return f1.computeIfAbsent(
                cell,
                key -> Bootstrap.of(
                        Units.of(results.recordings(key)), counts -> counts.score(Score.F1), comparison.seed()));
    }

    private List<Verdict> verdicts(String corpus, String condition) {
        List<Verdict> verdicts = new ArrayList<>();
        for (int upper = 0; upper < ranking.size(); upper++) {
            boolean meetsAll = upper == 0 || ranking.size() <= MOST_VARIANTS_ALL_PAIRED;
            for (int lower = upper + 1; lower < ranking.size() && (meetsAll || lower == upper + 1); lower++) {
                String variant = ranking.get(upper).variant();
                String other = ranking.get(lower).variant();
                Bootstrap difference = pooledF1(new Cell(variant, corpus, condition))
                        .minus(pooledF1(new Cell(other, corpus, condition)));
                Interval interval = difference.interval(-1, 1);
                verdicts.add(new Verdict(
                        variant, other, corpus, condition, difference.value(), interval, Bootstrap.outcome(interval)));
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
                + " Intervals are 95%, from " + Bootstrap.RESAMPLES + " paired resamples of recordings"
                + (bySpeaker.isEmpty() ? "." : " (of speakers in " + bySpeaker + ").")
                + timings.method()
                + TrainingOverlap.warning(comparison)
                        .map(warning -> " " + warning.subject() + ": " + warning.message())
                        .orElse("");
    }

    private static Scores mean(List<Scores> parts) {
        return Scores.of(
                score -> MacroAverage.meanOfDefined(parts, part -> part.get(score)),
                parts.stream().mapToDouble(Scores::frames).sum());
    }
}

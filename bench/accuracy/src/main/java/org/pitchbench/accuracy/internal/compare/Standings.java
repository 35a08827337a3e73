package org.pitchbench.accuracy.internal.compare;

import static org.pitchbench.reports.internal.data.ScoreRow.ALL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.internal.compare.Comparison.Arena;
import org.pitchbench.accuracy.internal.run.Cell;
import org.pitchbench.accuracy.internal.run.Results;
import org.pitchbench.accuracy.internal.run.Scored;
import org.pitchbench.accuracy.internal.run.Timings;
import org.pitchbench.accuracy.internal.run.Units;
import org.pitchbench.accuracy.internal.score.Count;
import org.pitchbench.accuracy.internal.score.Counts;
import org.pitchbench.accuracy.internal.score.Score;
import org.pitchbench.accuracy.internal.stats.Bootstrap;
import org.pitchbench.reports.internal.data.Accuracy;
import org.pitchbench.reports.internal.data.FileRow;
import org.pitchbench.reports.internal.data.Interval;
import org.pitchbench.reports.internal.data.RecordingDetail;
import org.pitchbench.reports.internal.data.ScoreRow;
import org.pitchbench.reports.internal.data.Scores;
import org.pitchbench.reports.internal.data.Verdict;

/** Pools results into rows, ranks the variants, and judges each pair. */
final class Standings {
    /** Past this many variants, each is judged against the leader and its neighbours alone. */
    private static final int MOST_VARIANTS_ALL_PAIRED = 24;

    private final Comparison comparison;
    private final Results results;
    private final Timings timings;
    private final List<Arena> arenas;

    /** Where the reference has no pitch, F1 is undefined, or 0 after one stray frame. Neither belongs in a mean. */
    private final List<Arena> withPitch;

    private final Map<Cell, Bootstrap> f1 = new HashMap<>();
    private final List<ScoreRow> cells = new ArrayList<>();
    private final List<FileRow> files = new ArrayList<>();
    private final List<ScoreRow> ranking = new ArrayList<>();

    Standings(Comparison comparison, Results results, Timings timings) {
        this.comparison = comparison;
        this.results = results;
        this.timings = timings;
        this.arenas = comparison.arenas().stream()
                .filter(arena -> !anyRecordings(arena).isEmpty())
                .toList();
        this.withPitch = arenas.stream()
                .filter(arena -> anyRecordings(arena).stream()
                        .anyMatch(scored -> scored.counts().get(Count.REFERENCE_VOICED) > 0))
                .toList();
        if (!arenas.isEmpty()) {
            comparison.variants().forEach(this::addVariant);
        }
        ranking.sort(Comparator.comparingDouble(row -> -row.pooled().f1()));
    }

    Accuracy accuracy(List<RecordingDetail> details, String detailCommand) {
        if (ranking.isEmpty()) {
            return Accuracy.NONE;
        }
        List<Verdict> verdicts = new ArrayList<>(verdicts(ALL, ALL));
        arenas.forEach(arena -> verdicts.addAll(
                verdicts(arena.corpus().name(), arena.condition().name())));
        return new Accuracy(ranking, method(), cells, files, verdicts, details, detailCommand);
    }

    private List<Scored> anyRecordings(Arena arena) {
        return results.recordings(arena.cell(comparison.variants().get(0)));
    }

    private void addVariant(String variant) {
        List<ScoreRow> rows =
                arenas.stream().map(arena -> pool(arena.cell(variant))).toList();
        Bootstrap overall = Bootstrap.mean(
                withPitch.stream().map(arena -> pooledF1(arena.cell(variant))).toList());
        Map<String, Double> pooled = new LinkedHashMap<>(
                mean(rows.stream().map(ScoreRow::pooled).toList()).byName());
        pooled.put(Scores.F1, overall.value());
        f1.put(new Cell(variant, ALL, ALL), overall);
        cells.addAll(rows);
        ranking.add(new ScoreRow(
                variant,
                ALL,
                ALL,
                rows.stream().mapToInt(ScoreRow::recordings).sum(),
                new Scores(pooled),
                mean(rows.stream().map(ScoreRow::perFileMean).toList()),
                overall.interval(0, 1),
                meanOfDefined(rows, ScoreRow::cpuMsPerSecond)));
    }

    private ScoreRow pool(Cell cell) {
        List<Scored> recordings = results.recordings(cell);
        List<Scores> each = new ArrayList<>();
        for (Scored scored : recordings) {
            Scores scores = Score.row(scored.counts());
            each.add(scores);
            files.add(new FileRow(cell.variant(), cell.corpus(), cell.condition(), scored.recording(), scores));
        }
        return new ScoreRow(
                cell.variant(),
                cell.corpus(),
                cell.condition(),
                recordings.size(),
                Score.row(Counts.sum(recordings.stream().map(Scored::counts).toList())),
                mean(each),
                pooledF1(cell).interval(0, 1),
                timings.cpuMsPerSecond(cell.variant(), cell.corpus()));
    }

    private Bootstrap pooledF1(Cell cell) {
        return f1.computeIfAbsent(
                cell, key -> Bootstrap.of(Units.of(results.recordings(key)), Score.F1::orNaN, comparison.seed()));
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
        String bySpeaker = arenas.stream()
                .filter(arena -> Units.areSpeakers(anyRecordings(arena)))
                .map(arena -> arena.corpus().name())
                .distinct()
                .collect(Collectors.joining(", "));
        return (arenas.size() == 1
                        ? "Scores are pooled over frames."
                        : "Scores are pooled over the frames of each corpus and condition, and those " + arenas.size()
                                + " count equally.")
                + " Intervals are 95%, from " + Bootstrap.RESAMPLES + " paired resamples of recordings"
                + (bySpeaker.isEmpty() ? "." : " (of speakers in " + bySpeaker + ").")
                + timings.method()
                + Flattery.warning(comparison)
                        .map(warning -> " " + warning.subject() + ": " + warning.message())
                        .orElse("");
    }

    private static Scores mean(List<Scores> parts) {
        Map<String, Double> means = new LinkedHashMap<>();
        for (Score score : Score.values()) {
            means.put(score.key(), meanOfDefined(parts, part -> part.get(score.key())));
        }
        means.put(
                Score.FRAMES_KEY,
                parts.stream().mapToDouble(part -> part.get(Score.FRAMES_KEY)).sum());
        return new Scores(means);
    }

    static <T> double meanOfDefined(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}

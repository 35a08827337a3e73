package org.pitchbench.accuracy.shared.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitchbench.accuracy.internal.stats.Jackknife;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.accuracy.shared.run.Cell;
import org.pitchbench.accuracy.shared.run.Scored;
import org.pitchbench.accuracy.shared.run.Units;
import org.pitchbench.reports.shared.text.ScoreText;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;

/** Judges whether one variant's F1 differs from another's on the same recordings, and says what limits the verdict. */
final class PairedTest {
    private final Function<Cell, List<Scored>> recordings;
    private final Map<List<Cell>, Jackknife> f1 = new HashMap<>();

    PairedTest(Function<Cell, List<Scored>> recordings) {
        this.recordings = recordings;
    }

    /** Whether a variant gave no track in a cell, so that nothing of it was measured there. */
    static boolean allFailed(List<Scored> scored) {
        return !scored.isEmpty() && scored.stream().allMatch(Scored::failed);
    }

    /** The mean of a score over one variant's cells. It is undefined if any of them was not measured. */
    Jackknife mean(Score score, List<Cell> cells) {
        List<List<Scored>> each = cells.stream().map(recordings).toList();
        return each.stream().anyMatch(PairedTest::allFailed)
                ? Jackknife.undefined()
                : MacroAverage.withSpread(
                        score,
                        DoubleUnaryOperator.identity(),
                        each.stream().map(Units::of).toList());
    }

    Jackknife f1(List<Cell> cells) {
        return f1.computeIfAbsent(cells, key -> mean(Score.F1, key));
    }

    /**
     * The verdict over some test sets, which the cells of the variant name.
     *
     * @param comparisons how many verdicts are read together with it
     */
    Verdict verdict(List<Cell> cells, String other, boolean overall, int comparisons) {
        List<Cell> others = cells.stream()
                .map(cell -> new Cell(other, cell.corpus(), cell.condition()))
                .toList();
        Jackknife difference = f1(cells).minus(f1(others));
        Interval interval = difference.interval(-1, 1, comparisons);
        Cell first = cells.get(0);
        String note = Stream.concat(cells.stream(), others.stream())
                .filter(cell -> Double.isNaN(difference.value()) && allFailed(recordings.apply(cell)))
                .map(cell -> cell.variant() + " failed on every recording of " + cell.corpus() + ".")
                .findFirst()
                .orElseGet(() ->
                        Double.isNaN(difference.value()) ? "The references have no pitch." : limits(cells, interval));
        return new Verdict(
                first.variant(),
                other,
                overall ? Verdict.ALL : first.corpus(),
                overall ? Verdict.ALL : first.condition(),
                difference.value(),
                interval,
                Jackknife.outcome(interval),
                note);
    }

    private String limits(List<Cell> cells, Interval interval) {
        if (!interval.exists()) {
            return "An interval needs a corpus of two or more recordings.";
        }
        Map<String, List<Scored>> corpora = new LinkedHashMap<>();
        cells.forEach(cell -> corpora.computeIfAbsent(cell.corpus(), name -> recordings.apply(cell)));
        int enough = Math.min(
                Jackknife.FEWEST_UNITS,
                corpora.values().stream().mapToInt(List::size).max().orElse(0));
        List<String> small = new ArrayList<>();
        List<String> fewVoices = new ArrayList<>();
        corpora.forEach((name, scored) -> {
            long speakers = scored.stream()
                    .flatMap(each -> Stream.ofNullable(each.speaker()))
                    .distinct()
                    .count();
            if (scored.size() < enough) {
                small.add(name);
            }
            if (speakers > 0 && !Units.areSpeakers(scored)) {
                fewVoices.add(ScoreText.count(speakers, "speaker") + " in " + name);
            }
        });
        return ((fewVoices.isEmpty()
                                ? ""
                                : "It rests on " + String.join(", ", fewVoices)
                                        + ", and may not hold for other voices. ")
                        + (small.isEmpty()
                                ? ""
                                : "The spread between recordings in " + String.join(", ", small)
                                        + " is taken from the larger corpora."))
                .strip();
    }
}

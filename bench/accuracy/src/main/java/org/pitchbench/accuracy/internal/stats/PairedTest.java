package org.pitchbench.accuracy.internal.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.ScoreText;

/** Judges whether one variant's F1 differs from another's on the same recordings, and says what limits the verdict. */
public final class PairedTest {
    private final Function<Cell, List<RecordingCounts>> recordings;
    private final Map<List<Cell>, Jackknife> f1 = new HashMap<>();

    public PairedTest(Function<Cell, List<RecordingCounts>> recordings) {
        this.recordings = recordings;
    }

    /** The means of the scores over one variant's cells. They are undefined if any cell was not measured. */
    public Function<Score, Jackknife> means(List<Cell> cells, boolean asMerit) {
        List<List<RecordingCounts>> each = cells.stream().map(recordings).toList();
        List<SortedMap<String, Counts>> units = SamplingUnits.of(each);
        return score -> each.stream().anyMatch(RecordingCounts::allFailed)
                ? Jackknife.undefined()
                : MacroAverage.withSpread(score, asMerit ? score::merit : DoubleUnaryOperator.identity(), units);
    }

    public Jackknife f1(List<Cell> cells) {
        return f1.computeIfAbsent(cells, key -> means(key, /* asMerit= */ false).apply(Score.F1));
    }

    /**
     * The verdict over some test sets, which the cells of the variant name.
     *
     * @param comparisons how many verdicts are read together with it
     */
    Verdict verdict(List<Cell> cells, String other, boolean overall, int comparisons) {
        List<Cell> others = cells.stream().map(cell -> cell.of(other)).toList();
        Jackknife difference = f1(cells).minus(f1(others));
        Interval interval = difference.interval(-1, 1, comparisons);
        Cell first = cells.get(0);
        String note = Stream.concat(cells.stream(), others.stream())
                .filter(cell -> Double.isNaN(difference.value()) && RecordingCounts.allFailed(recordings.apply(cell)))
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
        Map<String, List<RecordingCounts>> corpora = new LinkedHashMap<>();
        cells.forEach(cell -> corpora.computeIfAbsent(cell.corpus(), name -> recordings.apply(cell)));
        int enough = Math.min(
                Jackknife.FEWEST_UNITS,
                corpora.values().stream().mapToInt(List::size).max().orElse(0));
        List<String> small = new ArrayList<>();
        List<String> fewVoices = new ArrayList<>();
        corpora.forEach((name, scored) -> {
            long speakers = SamplingUnits.speakers(scored).count();
            if (scored.size() < enough) {
                small.add(name);
            }
            if (speakers > 0 && !SamplingUnits.areSpeakers(scored)) {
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

package org.pitchbench.accuracy.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.pitchbench.accuracy.internal.stats.Diff;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Counts.Count;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.ScoreText;

/**
 * How much worse one variant got, by one measure in one place.
 *
 * @param testSet empty for all together
 * @param large whether it concerns enough frames to count
 */
record Regression(Measure measure, String testSet, double before, double after, boolean large) {
    /** What the gate holds to a limit. */
    enum Measure {
        MEAN_F1("mean F1", "--margin", limits -> limits.marginPoints),
        SET_F1("F1", "--set-margin", limits -> limits.setMarginPoints),
        /** F1 says nothing of a test set that has no pitch. */
        UNVOICED("the share left unvoiced", "--set-margin", limits -> limits.setMarginPoints),
        CENTS("mean error", "--cents-margin", limits -> limits.centsMargin);

        final String words;
        final String option;

        @SuppressWarnings("ImmutableEnumChecker") // It holds no state.
        final ToDoubleFunction<Limits> limit;

        Measure(String words, String option, ToDoubleFunction<Limits> limit) {
            this.words = words;
            this.option = option;
            this.limit = limit;
        }
    }

    /** Every measure that is defined, from a variant's pairs on each test set. */
    static List<Regression> all(Map<Cell, List<Diff.Pair>> pairs) {
        List<Regression> all = new ArrayList<>();
        List<Counts> olds = new ArrayList<>();
        List<Counts> news = new ArrayList<>();
        pairs.forEach((cell, both) -> {
            Counts was =
                    RecordingCounts.pooled(both.stream().map(Diff.Pair::was).toList());
            Counts now =
                    RecordingCounts.pooled(both.stream().map(Diff.Pair::now).toList());
            olds.add(was);
            news.add(now);
            double frames = Math.max(wrong(now) - wrong(was), falseClaims(now) - falseClaims(was));
            Measure measure = now.get(Count.REFERENCE_VOICED) > 0 ? Measure.SET_F1 : Measure.UNVOICED;
            all.add(new Regression(measure, cell.testSet(), points(was), points(now), frames >= Limits.LEAST_FRAMES));
            boolean enough = now.get(Count.COMMON_HITS) >= Limits.LEAST_FRAMES;
            all.add(new Regression(Measure.CENTS, cell.testSet(), cents(was), cents(now), enough));
        });
        all.add(new Regression(
                Measure.MEAN_F1,
                "",
                100 * MacroAverage.of(Score.F1, olds),
                100 * MacroAverage.of(Score.F1, news),
                true));
        all.add(new Regression(Measure.CENTS, "", cents(Counts.sum(olds)), cents(Counts.sum(news)), true));
        all.removeIf(each -> Double.isNaN(each.size()));
        return all;
    }

    private static double points(Counts counts) {
        return counts.get(Count.REFERENCE_VOICED) > 0
                ? 100 * counts.score(Score.F1)
                : 100 * (1 - counts.score(Score.VOICING_DECISION_ERROR));
    }

    private static double wrong(Counts counts) {
        return counts.get(Count.REFERENCE_VOICED) - counts.get(Count.BOTH_VOICED) + falseClaims(counts);
    }

    private static double falseClaims(Counts counts) {
        return counts.get(Count.ESTIMATE_VOICED) - counts.get(Count.HITS);
    }

    private static double cents(Counts counts) {
        return counts.get(Count.COMMON_HIT_CENTS) / counts.get(Count.COMMON_HITS);
    }

    /** In points or cents; negative for an improvement. */
    double size() {
        return measure == Measure.CENTS ? after - before : before - after;
    }

    String words() {
        String unit = measure == Measure.CENTS ? "cents" : "points";
        return measure.words + (testSet.isEmpty() ? "" : " on " + testSet) + " "
                + ScoreText.change(before, after, unit);
    }
}

package org.pitchbench.accuracy.internal.stats;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Counts;

/** The mean of a score over test sets, each pooled over its frames and counting equally. */
public final class MacroAverage {
    private static final Set<Score> NEED_PITCH = Set.of(Score.F1, Score.VOICING_PRECISION, Score.VOICING_F1);

    private MacroAverage() {}

    public static double of(Score score, Collection<Counts> testSets) {
        return meanOfDefined(testSets, counts -> takesPart(score, counts) ? counts.score(score) : Double.NaN);
    }

    /** The same mean with its spread, from each test set's recordings or speakers. */
    public static Jackknife withSpread(
            Score score, DoubleUnaryOperator scale, List<SortedMap<String, Counts>> testSets) {
        return Jackknife.mean(testSets.stream()
                .filter(units -> takesPart(score, Counts.sum(units.values())))
                .map(units -> Jackknife.of(units, counts -> scale.applyAsDouble(counts.score(score))))
                .toList());
    }

    /** Where the reference has no pitch, an F1 is undefined, or 0 after one stray frame. Neither belongs in a mean. */
    private static boolean takesPart(Score score, Counts pooled) {
        return !NEED_PITCH.contains(score) || pooled.get(Counts.Count.REFERENCE_VOICED) > 0;
    }

    public static <T> double meanOfDefined(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}

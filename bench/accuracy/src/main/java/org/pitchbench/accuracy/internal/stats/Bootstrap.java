package org.pitchbench.accuracy.internal.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.statistics.descriptive.Quantile;
import org.pitchbench.accuracy.shared.score.Counts;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Verdict.Outcome;

/**
 * A pooled score with its values on resampled data. The draws depend only on the seed and the names of the units, so
 * two variants, two conditions, or two corpora made from the same recordings are resampled alike: they are paired.
 */
public final class Bootstrap {
    public static final int RESAMPLES = 2000;

    private static final double TAIL = 0.025;
    private static final double NORMAL_QUANTILE = 1.959964;

    /** Sums of the same scores in another order differ by less than this. */
    private static final double ROUNDING = 1e-12;

    private final double value;
    private final double[] deviations;
    private final boolean resampled;

    private Bootstrap(double value, double[] deviations, boolean resampled) {
        this.value = value;
        this.deviations = deviations;
        this.resampled = resampled;
    }

    /**
     * Resamples one variant on one corpus.
     *
     * @param units the counts of each recording or speaker, by name
     * @param score NaN where undefined
     */
    public static Bootstrap of(SortedMap<String, Counts> units, ToDoubleFunction<Counts> score, long seed) {
        List<Counts> counts = new ArrayList<>(units.values());
        int size = counts.size();
        double value = score.applyAsDouble(Counts.sum(counts));
        double[] deviations = new double[RESAMPLES];
        if (size < 2 || Double.isNaN(value)) {
            return new Bootstrap(value, deviations, false);
        }
        double widening = widening(size);
        Random random = new Random(31 * seed + List.copyOf(units.keySet()).hashCode());
        for (int i = 0; i < RESAMPLES; i++) {
            Counts.Builder drawn = new Counts.Builder();
            for (int draw = 0; draw < size; draw++) {
                drawn.add(counts.get(random.nextInt(size)));
            }
            double again = score.applyAsDouble(drawn.build());
            deviations[i] = Double.isNaN(again) ? 0 : widening * (again - value);
        }
        return new Bootstrap(value, deviations, true);
    }

    /** Plain percentiles of a few units are too narrow: they lack Bessel's correction and Student's tails. */
    private static double widening(int units) {
        double student = new TDistribution(null, units - 1.0).inverseCumulativeProbability(1 - TAIL);
        return Math.sqrt(units / (units - 1.0)) * student / NORMAL_QUANTILE;
    }

    /** The mean of those that are defined, each counting equally. */
    public static Bootstrap mean(List<Bootstrap> parts) {
        List<Bootstrap> defined =
                parts.stream().filter(part -> !Double.isNaN(part.value)).toList();
        double sum = 0;
        double[] deviations = new double[RESAMPLES];
        for (Bootstrap part : defined) {
            sum += part.value;
            Arrays.setAll(deviations, i -> deviations[i] + part.deviations[i] / defined.size());
        }
        return new Bootstrap(sum / defined.size(), deviations, defined.stream().anyMatch(part -> part.resampled));
    }

    public Bootstrap minus(Bootstrap other) {
        double[] differences = new double[RESAMPLES];
        Arrays.setAll(differences, i -> deviations[i] - other.deviations[i]);
        return new Bootstrap(value - other.value, differences, resampled && other.resampled);
    }

    /** The score on the data as it is; NaN if undefined. */
    public double value() {
        return value;
    }

    /** The 95% interval, cut to the values that are possible. A single unit has none. */
    public Interval interval(double lowest, double highest) {
        if (!resampled) {
            return Interval.NONE;
        }
        double[] ends = Quantile.withDefaults().withCopy(true).evaluate(deviations, TAIL, 1 - TAIL);
        return new Interval(Math.max(lowest, value + ends[0]), Math.min(highest, value + ends[1]));
    }

    /** What the interval of a difference says, where more is better. */
    public static Outcome outcome(Interval difference) {
        if (difference.low() > ROUNDING) {
            return Outcome.BETTER;
        }
        return difference.high() < -ROUNDING ? Outcome.WORSE : Outcome.NO_CLEAR_DIFFERENCE;
    }
}

package org.pitchbench.accuracy.internal.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Verdict.Outcome;
import org.pitchbench.scores.shared.Counts;

/**
 * A pooled score, and how far it moves when each recording or speaker is left out. Scores on units of the same names
 * are paired: those of two variants, of two conditions, or of two corpora that share any recordings.
 *
 * <p>Intervals are Student's. Unlike a bootstrap's percentiles, they stay sound in the far tails that a correction for
 * many pairs needs.
 */
public final class Jackknife {
    /** A corpus with fewer units says too little of its own spread, and is given at least that of the larger ones. */
    public static final int FEWEST_UNITS = 5;

    private static final double TAIL = 0.025;

    /** Sums of the same scores in another order differ by less than this. */
    private static final double ROUNDING = 1e-12;

    /**
     * The part of a value that comes from one list of units.
     *
     * @param size how many of them have a score
     * @param weight the share of the mean that rests on them
     * @param deviations one for each unit; their squares add up to the variance
     */
    private record Stratum(int size, double weight, Map<String, Double> deviations) {
        double variance() {
            return deviations.values().stream()
                    .mapToDouble(deviation -> deviation * deviation)
                    .sum();
        }

        /** The variance of one unit's own score. */
        double unitVariance() {
            return variance() * size / (weight * weight);
        }

        Stratum times(double factor, double share) {
            Map<String, Double> scaled = new LinkedHashMap<>(deviations);
            scaled.replaceAll((unit, each) -> factor * each);
            return new Stratum(size, share * weight, scaled);
        }

        Stratum plus(Stratum other) {
            Map<String, Double> sums = new LinkedHashMap<>(deviations);
            other.deviations.forEach((unit, each) -> sums.merge(unit, each, Double::sum));
            return new Stratum(Math.max(size, other.size), weight + other.weight, sums);
        }
    }

    private final double value;
    private final Map<List<String>, Stratum> strata;

    private Jackknife(double value, Map<List<String>, Stratum> strata) {
        this.value = value;
        this.strata = strata;
    }

    /** A score that was not measured. */
    public static Jackknife undefined() {
        return new Jackknife(Double.NaN, Map.of());
    }

    /**
     * One variant on one test set.
     *
     * @param units the counts of each recording or speaker, by name
     * @param score NaN where undefined
     */
    public static Jackknife of(SortedMap<String, Counts> units, ToDoubleFunction<Counts> score) {
        Counts all = Counts.sum(units.values());
        double value = score.applyAsDouble(all);
        if (Double.isNaN(value)) {
            return undefined();
        }
        int size = (int) units.values().stream()
                .mapToDouble(score)
                .filter(Double::isFinite)
                .count();
        double[] without = units.values().stream()
                .mapToDouble(unit -> score.applyAsDouble(all.minus(unit)))
                .map(rest -> Double.isNaN(rest) ? value : rest)
                .toArray();
        double mean = Arrays.stream(without).average().orElse(value);
        double scale = Math.sqrt((without.length - 1.0) / without.length);
        Map<String, Double> deviations = new LinkedHashMap<>();
        units.keySet().forEach(unit -> deviations.put(unit, scale * (mean - without[deviations.size()])));
        return new Jackknife(value, Map.of(List.copyOf(units.keySet()), new Stratum(Math.max(1, size), 1, deviations)));
    }

    /** The mean of those that are defined, each counting equally. */
    public static Jackknife mean(List<Jackknife> parts) {
        List<Jackknife> defined =
                parts.stream().filter(part -> !Double.isNaN(part.value)).toList();
        Map<List<String>, Stratum> strata = new LinkedHashMap<>();
        double sum = 0;
        for (Jackknife part : defined) {
            sum += part.value;
            part.addTo(strata, 1.0 / defined.size(), 1.0 / defined.size());
        }
        return new Jackknife(sum / defined.size(), strata);
    }

    public Jackknife minus(Jackknife other) {
        Map<List<String>, Stratum> both = new LinkedHashMap<>();
        addTo(both, 1, 0.5);
        other.addTo(both, -1, 0.5);
        return new Jackknife(value - other.value, both);
    }

    private void addTo(Map<List<String>, Stratum> sums, double factor, double share) {
        strata.forEach((units, stratum) -> sums.merge(units, stratum.times(factor, share), Stratum::plus));
    }

    /** The score on the data as it is; NaN if undefined. */
    public double value() {
        return value;
    }

    /** The 95% interval, cut to the values that are possible. There is none if no corpus has two units. */
    public Interval interval(double lowest, double highest) {
        return interval(lowest, highest, 1);
    }

    /** One of so many intervals that, by Bonferroni's bound, all hold together 95 times in 100. */
    public Interval interval(double lowest, double highest, int comparisons) {
        int enough = Math.min(
                FEWEST_UNITS,
                strata.values().stream().mapToInt(Stratum::size).max().orElse(0));
        if (enough < 2 || Double.isNaN(value)) {
            return Interval.NONE;
        }
        List<Stratum> large = joined(strata.values().stream()
                .filter(stratum -> stratum.size() >= enough)
                .toList());
        List<Stratum> few = strata.values().stream()
                .filter(stratum -> stratum.size() < enough)
                .toList();
        double pooledFreedom =
                large.stream().mapToInt(stratum -> stratum.size() - 1).sum();
        double pooledVariance = large.stream()
                        .mapToDouble(stratum -> (stratum.size() - 1) * stratum.unitVariance())
                        .sum()
                / pooledFreedom;
        double small = covariance(large, few)
                + few.stream()
                        .mapToDouble(stratum -> Math.max(
                                stratum.variance(),
                                pooledVariance * stratum.weight() * stratum.weight() / stratum.size()))
                        .sum();
        // Welch and Satterthwaite's degrees of freedom. What a small corpus borrowed is as uncertain as its source.
        double variance = 0;
        double uncertainty = 0;
        for (Stratum stratum : large) {
            double freedom = stratum.size() - 1.0;
            double lent = pooledVariance > 0 ? stratum.unitVariance() / pooledVariance : 1;
            double part = stratum.variance() + small * lent * freedom / pooledFreedom;
            variance += part;
            uncertainty += part * part / freedom;
        }
        double half = Math.sqrt(variance) < ROUNDING
                ? 0
                : Math.sqrt(variance)
                        * new TDistribution(null, variance * variance / uncertainty)
                                .inverseCumulativeProbability(1 - TAIL / comparisons);
        return new Interval(Math.max(lowest, value - half), Math.min(highest, value + half));
    }

    /** Strata that share a unit are not independent, and become one. */
    private static List<Stratum> joined(List<Stratum> strata) {
        List<Stratum> apart = new ArrayList<>();
        for (Stratum stratum : strata) {
            List<Stratum> sharing = apart.stream()
                    .filter(other -> !Collections.disjoint(
                            other.deviations().keySet(), stratum.deviations().keySet()))
                    .toList();
            apart.removeAll(sharing);
            apart.add(sharing.stream().reduce(stratum, Stratum::plus));
        }
        return apart;
    }

    /** What the small strata add to the variance by sharing units with any other. */
    private static double covariance(List<Stratum> large, List<Stratum> few) {
        List<Stratum> all = Stream.concat(large.stream(), few.stream()).toList();
        return few.isEmpty()
                ? 0
                : Math.max(
                        0,
                        all.stream().reduce(Stratum::plus).orElseThrow().variance()
                                - all.stream().mapToDouble(Stratum::variance).sum());
    }

    /** What the interval of a difference says, where more is better. */
    public static Outcome outcome(Interval difference) {
        if (!difference.exists()) {
            return Outcome.COULD_NOT_TELL;
        }
        if (difference.low() > ROUNDING) {
            return Outcome.BETTER;
        }
        return difference.high() < -ROUNDING ? Outcome.WORSE : Outcome.NO_CLEAR_DIFFERENCE;
    }
}

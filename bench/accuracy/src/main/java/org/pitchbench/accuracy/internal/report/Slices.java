package org.pitchbench.accuracy.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.internal.diagnosis.Breakdown;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.scores.shared.Cell;

/** Makes figures with a line for each variant and a slice for each test set, so that the page can filter them. */
final class Slices {
    private static final MathContext DIGITS = new MathContext(4);

    private final List<String> variants;

    /** For each test set that was scored, each variant's diagnosis. */
    private final Map<Cell, Map<String, Diagnosis>> testSets = new LinkedHashMap<>();

    /** What a figure plots of one variant on one test set: shares, which become percentages. */
    @FunctionalInterface
    interface Shares extends Function<Diagnosis, double[]> {}

    Slices(List<TestSet> scored, Results results, List<String> variants) {
        this.variants = variants;
        for (TestSet testSet : scored) {
            Map<String, Diagnosis> diagnoses = new LinkedHashMap<>();
            variants.forEach(variant -> diagnoses.put(variant, results.diagnosis(List.of(testSet.cell(variant)))));
            testSets.put(testSet.cell(""), diagnoses);
        }
    }

    /** Shares against fixed places. Test sets count equally. */
    Figure lines(String title, Axis x, Axis y, double[] places, Shares shares) {
        return figure(title, x, y, Series.Style.LINE, places, Optional.empty(), shares, any -> ones(places.length));
    }

    /** One share against another. Test sets count equally. */
    Figure curves(String title, Axis x, Axis y, int points, Shares across, Shares up) {
        return figure(title, x, y, Series.Style.LINE, ones(points), Optional.of(across), up, any -> ones(points));
    }

    /** Shares in the bins of a breakdown. In each bin, a test set counts by the share of its frames that lies there. */
    Figure binned(String title, Breakdown breakdown, String x, String y, Shares shares) {
        List<String> bins = breakdown.binNames();
        return figure(
                title,
                Axis.categories(x, bins),
                Axis.linear(y),
                Series.Style.LINE_AND_POINTS,
                IntStream.range(0, bins.size()).asDoubleStream().toArray(),
                Optional.empty(),
                shares,
                diagnosis -> diagnosis.frameShares(breakdown));
    }

    private Figure figure(
            String title,
            Axis x,
            Axis y,
            Series.Style style,
            double[] places,
            Optional<Shares> across,
            Shares up,
            Shares weights) {
        List<Figure.Slice> slices = new ArrayList<>();
        testSets.forEach((cell, diagnoses) -> slices.add(new Figure.Slice(
                cell.corpus(),
                cell.condition(),
                rounded(weights.apply(diagnoses.values().iterator().next()), 1),
                across.map(shares -> percentages(diagnoses, shares)).orElse(Map.of()),
                percentages(diagnoses, up))));
        List<Series> series = new ArrayList<>();
        for (String variant : variants) {
            double[] xs = across.isEmpty()
                    ? places
                    : mean(slices, places.length, slice -> slice.x().get(variant));
            series.add(Series.of(
                    variant,
                    style,
                    xs,
                    mean(slices, places.length, slice -> slice.y().get(variant))));
        }
        return new Figure(title, x, y, series, slices.size() > 1 ? slices : List.of());
    }

    private static double[] mean(
            List<Figure.Slice> slices, int points, Function<Figure.Slice, @Nullable List<Double>> values) {
        double[] sums = new double[points];
        double[] weights = new double[points];
        for (Figure.Slice slice : slices) {
            List<Double> own = Objects.requireNonNull(values.apply(slice));
            for (int i = 0; i < points; i++) {
                if (!own.get(i).isNaN()) {
                    sums[i] += slice.weights().get(i) * own.get(i);
                    weights[i] += slice.weights().get(i);
                }
            }
        }
        Arrays.setAll(sums, i -> sums[i] / weights[i]);
        return sums;
    }

    private static Map<String, List<Double>> percentages(Map<String, Diagnosis> diagnoses, Shares shares) {
        Map<String, List<Double>> byVariant = new LinkedHashMap<>();
        diagnoses.forEach((variant, diagnosis) -> byVariant.put(variant, rounded(shares.apply(diagnosis), 100)));
        return byVariant;
    }

    /** More digits would only make the page larger. */
    private static List<Double> rounded(double[] values, double scale) {
        return Arrays.stream(values)
                .mapToObj(value ->
                        Double.isFinite(value) ? new BigDecimal(scale * value, DIGITS).doubleValue() : Double.NaN)
                .toList();
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }
}

package org.pitchbench.reports.shared.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Series on one pair of axes.
 *
 * @param slices if there are any, the series are their weighted mean, and the page can show the mean of just some
 */
public record Figure(String title, Axis x, Axis y, List<Series> series, List<Slice> slices) {
    public Figure {
        series = List.copyOf(series);
        slices = List.copyOf(slices);
        for (Slice slice : slices) {
            series.forEach(slice::requireFits);
        }
    }

    public Figure(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, List.of());
    }

    /**
     * The figure for one test set.
     *
     * @param weights how much each point counts in a mean over test sets
     * @param x the values of each series, by its name; none where they are the whole figure's
     * @param y likewise; none for a series that has nothing on this test set
     */
    public record Slice(
            String corpus,
            String condition,
            List<Double> weights,
            Map<String, List<Double>> x,
            Map<String, List<Double>> y) {
        public Slice {
            weights = List.copyOf(weights);
            x = Collections.unmodifiableMap(new LinkedHashMap<>(x));
            y = Collections.unmodifiableMap(new LinkedHashMap<>(y));
        }

        private void requireFits(Series series) {
            List<Double> whole = series.y();
            if (weights.size() != whole.size()
                    || x.getOrDefault(series.name(), whole).size() != whole.size()
                    || y.getOrDefault(series.name(), whole).size() != whole.size()) {
                throw new IllegalArgumentException("the slices of " + series.name() + " differ from it in length");
            }
        }
    }
}

package org.pitchbench.reports.shared.data;

import java.util.List;

/** Series on one pair of axes. */
public record Figure(String title, Axis x, Axis y, List<Series> series) {
    public Figure {
        series = List.copyOf(series);
    }
}

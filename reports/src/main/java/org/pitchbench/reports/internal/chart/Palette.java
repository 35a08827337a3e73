package org.pitchbench.reports.internal.chart;

import java.util.List;

/** Colours for series, from Okabe and Ito's and Tol's sets for colour-blind readers. Marker shapes differ too. */
public final class Palette {
    public static final List<String> COLOURS = List.of(
            "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255", "#999933",
            "#444444", "#44aa99");

    private Palette() {}

    /** Colours repeat after the last. */
    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }
}

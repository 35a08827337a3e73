package org.pitchbench.reports.internal.data;

import java.util.List;

/**
 * Titled figures and tables: a breakdown, a sweep or an experiment.
 *
 * @param text plain sentences on what is shown and how to read it
 */
public record Exhibit(Section section, String title, String text, List<Table> tables, List<Figure> figures) {
    /** The part of the page that holds it. */
    public enum Section {
        ERRORS,
        CLOSURES,
        EXPERIMENTS
    }

    public Exhibit {
        tables = List.copyOf(tables);
        figures = List.copyOf(figures);
    }
}

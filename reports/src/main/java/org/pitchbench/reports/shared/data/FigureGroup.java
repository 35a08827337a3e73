package org.pitchbench.reports.shared.data;

import java.util.List;

/**
 * Titled figures and tables: a breakdown, a sweep or an experiment.
 *
 * @param text plain sentences on what is shown and how to read it
 */
public record FigureGroup(Section section, String title, String text, List<Table> tables, List<Figure> figures) {
    /** The part of the page that holds it. */
    public enum Section {
        ERRORS,
        CLOSURES,
        EXPERIMENTS
    }

    public FigureGroup {
        tables = List.copyOf(tables);
        figures = List.copyOf(figures);
    }
}

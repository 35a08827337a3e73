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
        ERRORS("Where errors lie"),
        LIVE("Live"),
        NOTES("Notes"),
        CLOSURES("Glottal closures"),
        EXPERIMENTS("Experiments");

        private final String title;

        Section(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** Whether it has scores of something besides F0, whose tables the terminal shows too. */
        public boolean holdsScores() {
            return this != ERRORS && this != EXPERIMENTS;
        }
    }

    /** Whether it opens a section of scores. Only such a group's tables are shown off the page. */
    public boolean holdsMainScores() {
        return section.holdsScores() && title.equals(section.title());
    }
}

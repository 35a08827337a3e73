package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.Interval;

/** What the page's template is filled with. The template escapes all of it. */
final class View {
    private View() {}

    record Section(String id, String title, List<Block> blocks) {}

    /** A titled part of a section. Add only what it has. */
    record Block(
            String title,
            String text,
            List<Grid> grids,
            List<Integer> plots,
            List<Recording> recordings,
            String command,
            String widget,
            boolean folded,
            boolean tabbed) {
        static Block of(String title, String text) {
            return new Block(title, text, List.of(), List.of(), List.of(), "", "", false, false);
        }

        Block withGrids(List<Grid> newGrids) {
            return new Block(title, text, newGrids, plots, recordings, command, widget, folded, tabbed);
        }

        Block with(Grid grid) {
            return withGrids(List.of(grid));
        }

        /** Plots by their numbers in {@link Drawings}. */
        Block withPlots(List<Integer> numbers) {
            return new Block(title, text, grids, numbers, recordings, command, widget, folded, tabbed);
        }

        Block withRecordings(List<Recording> newRecordings) {
            return new Block(title, text, grids, plots, newRecordings, command, widget, folded, tabbed);
        }

        Block withCommand(String newCommand) {
            return new Block(title, text, grids, plots, recordings, newCommand, widget, folded, tabbed);
        }

        /** Something that a script draws, by the name that {@code page.js} knows. */
        Block withWidget(String name) {
            return new Block(title, text, grids, plots, recordings, command, name, folded, tabbed);
        }

        /** Closed until the reader opens it. */
        Block asFolded() {
            return new Block(title, text, grids, plots, recordings, command, widget, true, tabbed);
        }

        /** Shows one of its grids at a time, chosen by title. */
        Block asTabs() {
            return new Block(title, text, grids, plots, recordings, command, widget, folded, true);
        }
    }

    /** A table with its looks. */
    record Grid(List<Attribute> attributes, String title, List<Cell> header, List<List<Cell>> rows) {
        Grid with(String attribute, String value) {
            List<Attribute> more = new ArrayList<>(attributes);
            more.add(new Attribute(attribute, value));
            return new Grid(more, title, header, rows);
        }

        Grid firstRows(int count) {
            return new Grid(attributes, title, header, rows.subList(0, count));
        }

        Grid withTitle(String newTitle) {
            return new Grid(attributes, newTitle, header, rows);
        }

        /** This grid with a bar beside each figure of a column, from one share of the width to another. */
        Grid withBars(int barred, String classes, List<Interval> shares) {
            List<Cell> headings = new ArrayList<>(header);
            headings.set(barred, header.get(barred).styled(classes, ""));
            return new Grid(attributes, title, headings, rows).restyled((row, column, cell) -> {
                Interval bar = shares.get(row);
                return column != barred
                        ? cell
                        : cell.styled(
                                classes,
                                bar.exists()
                                        ? "--from:" + Decimals.fixed(bar.low(), 3) + ";--to:"
                                                + Decimals.fixed(bar.high(), 3)
                                        : "");
            });
        }

        /** This grid with each cell of its body passed through a change. */
        Grid restyled(Restyle change) {
            return new Grid(
                    attributes,
                    title,
                    header,
                    IntStream.range(0, rows.size())
                            .mapToObj(row -> IntStream.range(0, header.size())
                                    .mapToObj(column -> change.apply(
                                            row, column, rows.get(row).get(column)))
                                    .toList())
                            .toList());
        }
    }

    record Attribute(String name, String value) {}

    @FunctionalInterface
    interface Restyle {
        Cell apply(int row, int column, Cell cell);
    }

    /** The classes and the style are ours, never a user's text. */
    record Cell(String text, String classes, String style) {
        Cell styled(String moreClasses, String newStyle) {
            return new Cell(text, (classes + " " + moreClasses).strip(), newStyle);
        }
    }

    /** The heading of a recording that is drawn when opened, by its number in {@link Drawings}. */
    record Recording(int number, String name, String place, String score) {}
}

package org.pitchbench.reference.shared.track;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Inputs;

/** A small CSV file of ours, such as a baseline, however a spreadsheet has saved it since. Columns go by their titles. */
public final class TitledTable {
    /** One row under the titles. */
    public final class Entry {
        private final long line;
        private final List<String> cells;

        private Entry(long line, List<String> cells) {
            this.line = line;
            this.cells = cells;
        }

        public String text(String title) {
            return cells.get(titles.indexOf(title));
        }

        /** NaN for an empty cell. */
        public double number(String title) {
            return numbers.orBlank(line, text(title), title);
        }

        /** For whole numbers, where three digits after a mark may as well be thousands. */
        public double count(String title) {
            if (text(title).matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
                throw refusal(
                        Inputs.quote(text(title)) + " is ambiguous",
                        "Write " + title + " with no mark between thousands");
            }
            return number(title);
        }

        public InputException refusal(String cause, String remedy) {
            return file.refusal(line, cause, remedy);
        }
    }

    private final TextFile file;
    private final Numbers numbers;
    private final List<Entry> entries = new ArrayList<>();
    private List<String> titles = List.of();

    /** The header is the first line with all of these lower-case titles. */
    public TitledTable(TextFile file, List<String> required, String remedy) {
        this.file = file;
        this.numbers = new Numbers(file);
        List<String> lines = file.text().lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            for (Separator separator : EnumSet.complementOf(EnumSet.of(Separator.BLANKS))) {
                titles = separator.split(lines.get(line)).stream()
                        .map(TitledTable::plainTitle)
                        .toList();
                if (titles.containsAll(required)) {
                    readRows(String.join("\n", lines.subList(line + 1, lines.size())), separator, line + 2, remedy);
                    return;
                }
            }
        }
        throw file.refusal("has no header with the columns " + String.join(", ", required), remedy);
    }

    private static String plainTitle(String title) {
        return title.replace('\u00A0', ' ').strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    }

    private void readRows(String text, Separator separator, long firstLine, String remedy) {
        if (Set.copyOf(titles()).size() < titles().size()) {
            throw file.refusal(firstLine - 1, "two columns have one title", remedy);
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.character)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != Separator.TAB)
                .get();
        int width = titles.lastIndexOf(titles().get(titles().size() - 1)) + 1;
        long line = firstLine;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(TextTable::strip).toList();
                int filled = new TextTable.Line(line, cells).width();
                if (filled > 0 && !cells.get(0).startsWith("#")) {
                    if (cells.size() < width || filled > width || cells.size() > titles.size()) {
                        throw file.refusal(line, "has " + cells.size() + " cells for " + width + " columns", remedy);
                    }
                    if (cells.get(0).equalsIgnoreCase("total")) {
                        throw file.refusal(line, "is a total", "Remove the row");
                    }
                    entries.add(new Entry(line, cells));
                }
                line = firstLine + parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw file.refusal(line, "a quotation mark is out of place", remedy);
        }
    }

    /** In lower case, without the blank ones over an index or padding. */
    public List<String> titles() {
        return titles.stream().filter(title -> !title.isEmpty()).toList();
    }

    public List<Entry> entries() {
        return entries;
    }
}

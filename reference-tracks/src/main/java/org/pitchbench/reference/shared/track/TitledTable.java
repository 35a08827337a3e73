package org.pitchbench.reference.shared.track;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.internal.track.Numbers;
import org.pitchbench.reference.internal.track.Separator;
import org.pitchbench.reference.internal.track.TextTable;
import org.pitchbench.reference.shared.TextFile;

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
                    readRows(
                            "\n".repeat(line + 1) + String.join("\n", lines.subList(line + 1, lines.size())),
                            separator,
                            line + 1,
                            remedy);
                    return;
                }
            }
        }
        throw file.refusal("has no header with the columns " + String.join(", ", required), remedy);
    }

    private static String plainTitle(String title) {
        return title.replace('\u00A0', ' ').strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    }

    private void readRows(String text, Separator separator, long headerLine, String remedy) {
        if (Set.copyOf(titles()).size() < titles().size()) {
            throw file.refusal(headerLine, "two columns have one title", remedy);
        }
        int width = titles.lastIndexOf(titles().get(titles().size() - 1)) + 1;
        TextTable.parse(file, text, separator, line -> {
            List<String> cells = line.cells();
            if (line.cell(0).startsWith("#")) {
                return true;
            }
            if (cells.size() < width || line.width() > width || cells.size() > titles.size()) {
                throw file.refusal(line.number(), "has " + cells.size() + " cells for " + width + " columns", remedy);
            }
            if (line.cell(0).equalsIgnoreCase("total")) {
                throw file.refusal(line.number(), "is a total", "Remove the row");
            }
            return entries.add(new Entry(line.number(), cells));
        });
    }

    /** In lower case, without the blank ones over an index or padding. */
    public List<String> titles() {
        return titles.stream().filter(title -> !title.isEmpty()).toList();
    }

    public List<Entry> entries() {
        return entries;
    }
}

package org.pitchbench.reference.internal.track;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pitchbench.reference.internal.track.Title.Role;
import org.pitchbench.reference.shared.TextFile;

/** Rows of cells in a text file, without the comments, captions and empty rows that people put around them. */
public final class TextTable {
    /** One row that is not empty. */
    public record Line(long number, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** The number of cells up to the last that is filled. */
        public int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }

        private boolean hasNumber() {
            return cells.stream().anyMatch(Numbers::isNumber);
        }

        private List<Title> asTitles() {
            return cells.stream().limit(width()).map(Title::of).toList();
        }
    }

    static final int LONGEST_LINE = 65_536;
    static final int MOST_COLUMNS = 1024;

    /** The separator and the header are judged from this many rows. */
    private static final int SAMPLED_ROWS = 400;

    /** A caption can start with a number, but not as many as this. */
    private static final int MOST_NUMERIC_CAPTIONS = 2;

    private static final Pattern SPOILT_NUMBER = Pattern.compile("(?i)^#|^-?inf|\\p{Nd}[.,\uFF0E]\\p{Nd}");
    private static final List<String> PANDAS_UNTITLED = List.of("", "0", "1");

    private final TextFile file;
    private final Separator separator;
    private final String text;
    private final List<Line> comments = new ArrayList<>();
    private final List<Line> sample = new ArrayList<>();
    private final List<Line> linesAboveData = new ArrayList<>();
    private List<Title> titles = List.of();
    private int headerWidth;
    private long firstLine;

    /** @param oneColumnLikely whether {@code 0,25} alone on a line is one number */
    TextTable(TextFile file, boolean oneColumnLikely) {
        this.file = file;
        List<String> start = file.text()
                .lines()
                .filter(line -> !line.isBlank() && !isComment(line) && line.length() <= LONGEST_LINE)
                .limit(SAMPLED_ROWS)
                .toList();
        boolean oneColumn = oneColumnLikely
                && start.stream().noneMatch(line -> line.indexOf('.') >= 0 && Character.isDigit(line.charAt(0)))
                && 2
                                * start.stream()
                                        .map(String::strip)
                                        .filter(cell -> Numbers.isNumber(cell) || Numbers.isBlank(cell))
                                        .count()
                        >= start.size();
        this.separator = oneColumn ? Separator.BLANKS : Separator.of(start);
        this.text = withoutComments();
        forEachWhile(line -> sample.add(line) && sample.size() < SAMPLED_ROWS);
        if (!findNamedHeader()) {
            findFirstNumbers();
        }
        Stream.concat(comments.stream(), sample.stream())
                .filter(line -> line.number() < firstLine)
                .sorted(Comparator.comparingLong(Line::number))
                .forEach(linesAboveData::add);
        sample.removeIf(line -> line.number() < firstLine);
    }

    /** Empty if the table has no header. */
    List<Title> titles() {
        return titles;
    }

    /** The cells in the header, with any blank ones at its end. */
    int headerWidth() {
        return headerWidth;
    }

    /** The captions, comments and header, in order. */
    List<Line> linesAboveData() {
        return linesAboveData;
    }

    /** The first rows of data. */
    List<Line> sample() {
        return sample;
    }

    /** Whether an empty cell leaves no trace, so that those after it move left. */
    boolean hidesEmptyCells() {
        return separator == Separator.BLANKS;
    }

    void forEach(Consumer<Line> rows) {
        forEachWhile(line -> {
            if (line.number() >= firstLine) {
                rows.accept(line);
            }
            return true;
        });
    }

    private static boolean isComment(String line) {
        String start = line.stripLeading();
        // A spreadsheet's errors, such as #N/A and #DIV/0!, start the same way.
        return (start.startsWith("#") && !start.toUpperCase(Locale.ROOT).matches("#(N/A|[A-Z/0]+[!?])([,;|\t].*)?"))
                || start.startsWith("%");
    }

    private String withoutComments() {
        StringBuilder kept = new StringBuilder(file.text().length() + 1);
        long number = 0;
        for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            if (line.length() > LONGEST_LINE) {
                throw file.refusal(number, "has over " + LONGEST_LINE + " characters", "Give one row a line");
            }
            if (!isComment(line)) {
                kept.append(separator.normalise(line));
            } else if (comments.size() < SAMPLED_ROWS) {
                comments.add(
                        new Line(number, separator.split(line.stripLeading().substring(1))));
            }
            kept.append('\n');
        }
        return kept.toString();
    }

    private void forEachWhile(Predicate<Line> rows) {
        parse(file, text, separator, rows);
    }

    /** Gives the rows of a file's text, or of an edited copy with the same lines, while they are wanted. */
    public static void parse(TextFile file, String text, Separator separator, Predicate<Line> rows) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.character)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator.character != '\t')
                .setTrailingData(true)
                .get();
        long number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (record.size() > MOST_COLUMNS) {
                    throw file.refusal(number, "has over " + MOST_COLUMNS + " columns", "Give one row for each frame");
                }
                Line line =
                        new Line(number, record.stream().map(TextTable::strip).toList());
                if (line.width() > 0 && !rows.test(line)) {
                    return;
                }
                number = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw file.refusal(number, "a quotation mark is never closed", "Close or remove it");
        }
    }

    private static String strip(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }

    /** The last row before the numbers that plainly names time and F0. */
    private boolean findNamedHeader() {
        boolean oneColumn = sample.stream()
                .allMatch(line -> line.width() == 1 || (hidesEmptyCells() && !Numbers.isNumber(line.cell(0))));
        int numeric = 0;
        for (Line line : sample) {
            if (line.hasNumber()) {
                if (!titles.isEmpty() || (Numbers.isNumber(line.cell(0)) && ++numeric > MOST_NUMERIC_CAPTIONS)) {
                    break;
                }
            } else if ((oneColumn && line.width() == 1)
                    ? Title.of(line.cell(0)).names(Role.TIME)
                    : hasTimeAndF0(line.asTitles(), Title::names)) {
                takeHeader(line);
                firstLine = line.number() + 1;
            }
        }
        return !titles.isEmpty();
    }

    private void findFirstNumbers() {
        firstLine = Long.MAX_VALUE;
        Line above = new Line(0, List.of());
        // Sonic Annotator starts its first row with the recording's name, and the rest with an empty cell.
        boolean labelled = !hidesEmptyCells() && sample.stream().noneMatch(line -> Numbers.isNumber(line.cell(0)));
        for (Line line : sample) {
            boolean titled = line.hasNumber() && isHeader(above, line, !hidesEmptyCells());
            if (titled
                    || Numbers.isNumber(line.cell(0))
                    || (labelled && Numbers.isNumber(line.cell(1)) && Numbers.isNumber(line.cell(2)))
                    || (line.width() == 1 && line.cell(0).equalsIgnoreCase("nan"))) {
                Line first = !titled && isSpoiltRow(above, line) ? above : line;
                firstLine = first.number();
                (titled ? Optional.of(above) : commentedHeader(first)).ifPresent(this::takeHeader);
                return;
            }
            above = line;
        }
    }

    private void takeHeader(Line header) {
        titles = header.asTitles();
        headerWidth = header.cells().size();
    }

    /** Whether the row just above the first good one is a bad row of data, which must not pass for a caption. */
    private boolean isSpoiltRow(Line above, Line first) {
        if (above.number() + 1 != first.number()
                || above.width() != first.width()
                || above.cells().equals(PANDAS_UNTITLED)) {
            return false;
        }
        boolean spoilt = Numbers.isBlank(above.cell(0))
                || SPOILT_NUMBER.matcher(above.cell(0)).find();
        return first.width() == 1 ? spoilt : above.hasNumber() && (spoilt || !hidesEmptyCells());
    }

    /** NumPy and others write the header as a comment. */
    private Optional<Line> commentedHeader(Line first) {
        return comments.stream()
                .filter(comment -> comment.number() < first.number())
                .reduce((earlier, later) -> later)
                .filter(comment -> isHeader(comment, first, false));
    }

    /** Prose splits into cells too, at blanks or in a comment, so there one known title is not enough. */
    private static boolean isHeader(Line above, Line first, boolean oneTitleSuffices) {
        if (above.hasNumber()
                || above.width() < first.width()
                || above.width() > first.cells().size()) {
            return false;
        }
        List<Title> candidates = above.asTitles();
        return hasTimeAndF0(candidates, Title::mentions)
                || (candidates.size() == 1 && candidates.get(0).mentions(Role.TIME))
                || (oneTitleSuffices
                        && candidates.stream().anyMatch(title -> title.names(Role.TIME) || title.names(Role.F0)));
    }

    private static boolean hasTimeAndF0(List<Title> candidates, BiPredicate<Title, Role> says) {
        return candidates.size() > 1
                && candidates.stream().anyMatch(title -> says.test(title, Role.TIME))
                && candidates.stream().anyMatch(title -> says.test(title, Role.F0));
    }
}

package org.pitchbench.reference.internal.track;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What parts the cells of a table, in order of preference. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),

    /** Runs of blanks, which {@link #normalise} turns into one tab each. */
    BLANKS('\t');

    private static final Pattern BLANKS_BUT_BEFORE_A_UNIT = Pattern.compile("\\s++(?![(\\[])");
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d++\\s++(-?\\d++|NaN|nan|NA|--undefined--)");

    final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The first that finds numbers in most of the lines where any does. */
    static Separator of(List<String> lines) {
        long most = Arrays.stream(values())
                .mapToLong(each -> each.countFound(lines))
                .max()
                .orElse(0);
        for (Separator separator : values()) {
            if (2 * separator.countFound(lines) > most) {
                return separator;
            }
        }
        return Arrays.stream(values())
                .filter(each -> lines.size() == 1 && lines.get(0).indexOf(each.character) >= 0)
                .findFirst()
                .orElse(BLANKS);
    }

    private long countFound(List<String> lines) {
        return lines.stream().filter(this::finds).count();
    }

    private boolean finds(String line) {
        List<String> cells = split(line);
        // In "0,01 150,5" the commas are decimal marks.
        boolean straddles = this == COMMA && cells.stream().anyMatch(TWO_NUMBERS.asMatchPredicate());
        return cells.size() > 1 && !straddles && cells.stream().anyMatch(Numbers::isNumber);
    }

    /** A rough split that drops quotation marks, good enough for titles and for telling separators apart. */
    public List<String> split(String line) {
        return Arrays.stream(normalise(line).replace("\"", "").split(Pattern.quote(String.valueOf(character)), -1))
                .map(String::strip)
                .toList();
    }

    String normalise(String line) {
        return this == BLANKS ? BLANKS_BUT_BEFORE_A_UNIT.matcher(line.strip()).replaceAll("\t") : line;
    }
}

package org.pitchbench.reference.internal.track;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.TextFile;

/** Reads the numbers of one file, which may have decimal points or decimal commas, but not both. */
public final class Numbers {
    private static final int LONGEST = 400;
    private static final Set<String> BLANKS =
            Set.of("", "-", "--", "nan", "-nan", "na", "n/a", "#n/a", "<na>", "null", "none", "--undefined--");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'\u2019 \u00A0\u202F])\\d{3}(\\1\\d{3}){0,4}((?!\\1)[.,]\\d++)?");

    private final TextFile file;
    private char decimalMark;

    public Numbers(TextFile file) {
        this.file = file;
    }

    /** Whether a cell is one of the ways to say "no value". */
    static boolean isBlank(String cell) {
        return BLANKS.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String cell) {
        return !plain(cell).isEmpty();
    }

    /** The cell without a typographic minus or marks between thousands; empty if it is no number. */
    private static String plain(String cell) {
        String text = cell.replace('\u2212', '-');
        if (text.length() > LONGEST) {
            return "";
        }
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        var grouped = GROUPED.matcher(text);
        return grouped.matches() ? text.replace(grouped.group(1), "") : "";
    }

    /** A finite number, or NaN for a blank. */
    public double orBlank(long line, String cell, String what) {
        String text = plain(cell);
        if (text.isEmpty() && isBlank(cell)) {
            return Double.NaN;
        }
        double value = text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
        if (!Double.isFinite(value)) {
            throw file.refusal(
                    line, "the " + what + " is " + Inputs.quote(cell) + ", not a number", "Correct or remove it");
        }
        char mark = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : decimalMark;
        if (decimalMark != 0 && mark != decimalMark) {
            throw file.refusal(
                    line,
                    Inputs.quote(cell) + " is ambiguous, as earlier numbers have '" + decimalMark + "' before decimals",
                    "Use one decimal mark, and none between thousands");
        }
        decimalMark = mark;
        return value;
    }

    double required(long line, String cell, String what) {
        double value = orBlank(line, cell, what);
        if (Double.isNaN(value)) {
            throw file.refusal(line, "the " + what + " is missing", "Fill it in, or remove the line");
        }
        return value;
    }
}

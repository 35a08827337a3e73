package org.pitchbench.scores.shared;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;

/** Scores and other figures as people read them. */
public final class ScoreText {
    /** Stands for a figure that is undefined. */
    public static final String UNDEFINED = "-";

    /** Sums of the same scores in another order differ by less than this. */
    private static final double ROUNDING = 1e-11;

    private static final int MOST_PLACES = 9;

    private ScoreText() {}

    /** A score's name in words, with its unit. */
    public static String label(String score) {
        return isCount(score) ? score : Score.named(score).label() + (isCents(score) ? " (cents)" : " (%)");
    }

    /** A score in the unit of its {@link #label}. */
    public static String format(String score, double value) {
        return format(score, value, 1);
    }

    public static String format(String score, double value, int places) {
        return isCount(score) ? number(value, 0) : number(isCents(score) ? value : 100 * value, places);
    }

    public static boolean isCount(String score) {
        return score.equals(Scores.FRAMES);
    }

    private static boolean isCents(String score) {
        return !Score.named(score).isRate();
    }

    /** A fraction in percent, with no sign for the unit. */
    public static String percent(double fraction) {
        return number(100 * fraction, 1);
    }

    /** A difference of two fractions in percentage points, with its sign. */
    public static String points(double difference) {
        String size = gap(difference);
        return difference > ROUNDING && !size.equals(UNDEFINED) ? "+" + size : size;
    }

    /**
     * A difference of two fractions in percentage points. It has as many places as it takes to tell it from 0, since
     * the side of 0 on which an interval ends is its verdict.
     */
    public static String gap(double difference) {
        int places = 1;
        while (Math.abs(difference) > ROUNDING
                && places < MOST_PLACES
                && Decimals.round(100 * difference, places) == 0) {
            places++;
        }
        return number(100 * difference, places);
    }

    public static String number(double value, int places) {
        return Double.isFinite(value) ? Decimals.fixed(value, places) : UNDEFINED;
    }

    /** Three significant digits, or the whole part if that is longer. */
    public static String significant(double value) {
        int wholeDigits = value == 0 || !Double.isFinite(value) ? 3 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
        return number(value, Math.max(0, Math.min(6, 3 - wholeDigits)));
    }

    public static String range(Interval interval, DoubleFunction<String> format) {
        return interval.exists() ? format.apply(interval.low()) + " to " + format.apply(interval.high()) : UNDEFINED;
    }

    /** Such as {@code 1.4 (1.2 to 1.6)}, or the value alone if it has no interval. */
    public static String withInterval(double value, Interval interval, DoubleFunction<String> format) {
        return format.apply(value) + (interval.exists() ? " (" + range(interval, format) + ")" : "");
    }

    /** Such as {@code fell by 2.50 points, from 90.00 to 87.50}. */
    public static String change(double before, double after, String unit) {
        double size = Math.abs(after - before);
        return size < ROUNDING
                ? "stayed at " + number(after, 2)
                : (after < before ? "fell by " : "rose by ") + (size < 0.005 ? "under 0.01" : number(size, 2)) + " "
                        + unit + ", from " + number(before, 2) + " to " + number(after, 2);
    }

    /** An enum's constant in lower-case words. */
    public static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Such as {@code 1 check} or {@code 3 checks}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Text that no spreadsheet takes for a formula. */
    public static String inert(String text) {
        // Spreadsheets skip leading blanks before they look for a formula, and some split cells at ';' or a tab.
        return text.replaceAll("(^|[;\\t\\r\\n])(\\s*[=+\\-@])", "$1'$2");
    }
    /** Text with no control characters, which could break a row or drive the terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}

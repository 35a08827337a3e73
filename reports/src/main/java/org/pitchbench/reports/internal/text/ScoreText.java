package org.pitchbench.reports.internal.text;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.pitchbench.engine.internal.io.Decimals;
import org.pitchbench.reports.internal.data.Interval;
import org.pitchbench.reports.internal.data.Scores;

/** Scores and other figures as people read them. */
public final class ScoreText {
    /** Stands for a figure that is undefined. */
    public static final String UNDEFINED = "-";

    private static final Map<String, String> LABELS = Map.of(
            Scores.F1,
            "F1",
            "gross_pitch_error",
            "gross error",
            "voicing_decision_error",
            "voicing error",
            "f0_frame_error",
            "frame error",
            "fine_bias_cents",
            "fine bias",
            "fine_sd_cents",
            "fine SD",
            "fine_mae_cents",
            "mean absolute error",
            "raw_pitch_accuracy",
            "raw pitch",
            "raw_chroma_accuracy",
            "raw chroma");

    private ScoreText() {}

    /** A score's name in words, with its unit. */
    public static String label(String score) {
        String words =
                LABELS.getOrDefault(score, score.replaceFirst("_cents$", "").replace('_', ' '));
        return isCount(score) ? words : words + (isCents(score) ? " (cents)" : " (%)");
    }

    /** A score in the unit of its {@link #label}. */
    public static String format(String score, double value) {
        return format(score, value, 1);
    }

    static String format(String score, double value, int places) {
        return isCount(score) ? number(value, 0) : number(isCents(score) ? value : 100 * value, places);
    }

    static boolean isCount(String score) {
        return score.endsWith("frames");
    }

    private static boolean isCents(String score) {
        return score.endsWith("_cents");
    }

    /** A fraction in percent, with no sign for the unit. */
    public static String percent(double fraction) {
        return number(100 * fraction, 1);
    }

    /** A difference of two fractions in percentage points, with its sign. */
    public static String points(double difference) {
        return (Decimals.round(100 * difference, 1) > 0 ? "+" : "") + percent(difference);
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

    /** An enum's constant in lower-case words. */
    public static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Such as {@code 1 check} or {@code 3 checks}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}

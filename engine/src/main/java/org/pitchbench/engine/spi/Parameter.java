package org.pitchbench.engine.spi;

import java.util.List;
import java.util.regex.Pattern;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;

/** One parameter of a method, declared once. Parsing, help and tuning all read this declaration. Immutable. */
public final class Parameter {
    /** What values a parameter takes. */
    public enum Kind {
        /** A real number in a closed range. */
        NUMBER,
        /** A whole number in a closed range. */
        INTEGER,
        /** One of a few words. */
        CHOICE,
        /** Any text, such as a file's name. */
        TEXT
    }

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final String name;
    private final Kind kind;
    private final double min;
    private final double max;
    private final List<String> choices;
    private final String meaning;
    private final String defaultValue;

    private Parameter(
            String name, Kind kind, String defaultValue, double min, double max, List<String> choices, String meaning) {
        this.name = name;
        this.kind = kind;
        this.min = min;
        this.max = max;
        this.choices = choices;
        this.meaning = meaning;
        this.defaultValue = check("its default", defaultValue);
    }

    /** A real number. Durations are in milliseconds; say the unit in {@code meaning}. */
    public static Parameter number(String name, double defaultValue, double min, double max, String meaning) {
        return new Parameter(name, Kind.NUMBER, Decimals.shortest(defaultValue), min, max, List.of(), meaning);
    }

    /** A whole number. */
    public static Parameter integer(String name, int defaultValue, int min, int max, String meaning) {
        return new Parameter(name, Kind.INTEGER, Integer.toString(defaultValue), min, max, List.of(), meaning);
    }

    /** One of a few words. */
    public static Parameter choice(String name, String defaultValue, List<String> choices, String meaning) {
        return new Parameter(name, Kind.CHOICE, defaultValue, Double.NaN, Double.NaN, List.copyOf(choices), meaning);
    }

    /** A choice of {@code on} or {@code off}. */
    public static Parameter toggle(String name, boolean on, String meaning) {
        return choice(name, on ? "on" : "off", List.of("on", "off"), meaning);
    }

    /** Any text without a comma. */
    public static Parameter text(String name, String defaultValue, String meaning) {
        return new Parameter(name, Kind.TEXT, defaultValue, Double.NaN, Double.NaN, List.of(), meaning);
    }

    /** The name in a variant, such as {@code max-slope}. */
    public String name() {
        return name;
    }

    /** What values it takes. */
    public Kind kind() {
        return kind;
    }

    /** The default, as it would be written in a variant. */
    public String defaultValue() {
        return defaultValue;
    }

    /** The lowest value of a number; NaN for other kinds. */
    public double min() {
        return min;
    }

    /** The highest value of a number; NaN for other kinds. */
    public double max() {
        return max;
    }

    /** The words of a choice; empty for other kinds. */
    public List<String> choices() {
        return choices;
    }

    /** One line on what it does. */
    public String meaning() {
        return meaning;
    }

    /** The allowed values, for people: {@code 0 to 20}, {@code on|off}. */
    public String range() {
        return switch (kind) {
            case NUMBER, INTEGER -> Decimals.shortest(min) + " to " + Decimals.shortest(max);
            case CHOICE -> String.join("|", choices);
            case TEXT -> "text";
        };
    }

    /** The value in its standard spelling, if it is allowed. */
    String check(String owner, String value) {
        if (kind == Kind.TEXT || choices.contains(value)) {
            return value;
        }
        if (kind != Kind.CHOICE && DECIMAL.matcher(value).matches()) {
            double number = Double.parseDouble(value);
            if (number >= min && number <= max && (kind == Kind.NUMBER || number == Math.rint(number))) {
                return Decimals.shortest(number);
            }
        }
        String what =
                kind == Kind.CHOICE ? "one of " : kind == Kind.INTEGER ? "a whole number from " : "a number from ";
        throw new SettingsException(owner + ": " + name + " cannot be '" + value + "'", "Give " + what + range());
    }
}

package org.pitchbench.engine.spi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchbench.SettingsException;

/** The checked values of a variant such as {@code warp:max-slope=0,frame=60}. Immutable. */
public final class Arguments {
    private static final String PRESET = "preset";

    private final String variant;
    private final Map<String, String> values;

    private Arguments(String variant, Map<String, String> values) {
        this.variant = variant;
        this.values = values;
    }

    /** The part of a variant before its colon. */
    public static String nameOf(String variant) {
        int colon = variant.indexOf(':');
        return (colon < 0 ? variant : variant.substring(0, colon)).strip();
    }

    /**
     * Checks a variant against declared parameters.
     *
     * @param presets for each word of a parameter named "preset", the values that it stands for, as
     *     {@code a=1,b=2}; values in the variant win over them
     * @throws SettingsException if a parameter is unknown, repeated or out of range
     */
    public static Arguments parse(String variant, List<Parameter> declared, Map<String, String> presets) {
        String name = nameOf(variant);
        int colon = variant.indexOf(':');
        Map<String, String> given = pairs(name, colon < 0 ? "" : variant.substring(colon + 1), declared);
        Map<String, String> values = new LinkedHashMap<>();
        List<String> spelled = new ArrayList<>();
        for (Parameter parameter : declared) {
            String value = given.get(parameter.name());
            if (value != null) {
                spelled.add(parameter.name() + "=" + value);
            }
            if (parameter.name().equals(PRESET)) {
                String preset = value == null ? parameter.defaultValue() : value;
                values.putAll(pairs(name, presets.getOrDefault(preset, ""), declared));
            }
        }
        values.putAll(given);
        return new Arguments(spelled.isEmpty() ? name : name + ":" + String.join(",", spelled), values);
    }

    private static Map<String, String> pairs(String owner, String text, List<Parameter> declared) {
        Map<String, String> pairs = new LinkedHashMap<>();
        if (text.isBlank()) {
            return pairs;
        }
        for (String pair : text.split(",", -1)) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw new SettingsException(
                        owner + ": '" + pair + "' is not a parameter with a value",
                        "Write " + owner + ":name=value,name=value, with a point in decimals");
            }
            Parameter parameter = find(owner, pair.substring(0, equals).strip(), declared);
            String value = parameter.check(owner, pair.substring(equals + 1).strip());
            if (pairs.put(parameter.name(), value) != null) {
                throw new SettingsException(owner + ": " + parameter.name() + " is given twice", "Give it once");
            }
        }
        return pairs;
    }

    private static Parameter find(String owner, String name, List<Parameter> declared) {
        List<String> names = new ArrayList<>();
        for (Parameter parameter : declared) {
            if (parameter.name().equals(name)) {
                return parameter;
            }
            names.add(parameter.name());
        }
        throw new SettingsException(
                owner + " has no parameter '" + name + "'",
                names.isEmpty() ? "It takes none" : "Choose from " + String.join(", ", names));
    }

    /** The variant in its standard spelling: the given parameters alone, in declared order. */
    public String variant() {
        return variant;
    }

    /** Whether the variant or its preset gives this parameter, so that a default may adapt where it does not. */
    public boolean isSet(Parameter parameter) {
        return values.containsKey(parameter.name());
    }

    /** The value of any parameter as text. */
    public String text(Parameter parameter) {
        return values.getOrDefault(parameter.name(), parameter.defaultValue());
    }

    /** The value of a number. */
    public double number(Parameter parameter) {
        return Double.parseDouble(text(parameter));
    }

    /** The value of a whole number. */
    public int integer(Parameter parameter) {
        return (int) number(parameter);
    }

    /** The value of a toggle. */
    public boolean isOn(Parameter parameter) {
        return text(parameter).equals("on");
    }
}

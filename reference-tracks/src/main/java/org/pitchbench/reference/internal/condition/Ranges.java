package org.pitchbench.reference.internal.condition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** A step's arguments, any number of which may be a range such as {@code -6..20}: once at each end of the ranges. */
record Ranges(Arguments low, Arguments high, String spelling) {
    static Ranges parse(String text, List<Parameter> declared) {
        Arguments low = Arguments.parse(atEnd(text, declared, "$1$2"), declared, Map.of());
        Arguments high = Arguments.parse(atEnd(text, declared, "$1$3"), declared, Map.of());
        String name = Arguments.nameOf(text);
        List<String> pairs = new ArrayList<>();
        for (Parameter parameter : declared) {
            String from = low.text(parameter);
            String to = high.text(parameter);
            if (!from.equals(to) && low.number(parameter) > high.number(parameter)) {
                throw new SettingsException(
                        name + ": the range of " + parameter.name() + " runs backwards", "Write " + to + ".." + from);
            }
            if (low.isSet(parameter)) {
                pairs.add(parameter.name() + "=" + from + (from.equals(to) ? "" : ".." + to));
            }
        }
        return new Ranges(low, high, pairs.isEmpty() ? name : name + ":" + String.join(",", pairs));
    }

    /** Only numbers have ranges: a path may hold two dots as well. */
    private static String atEnd(String text, List<Parameter> declared, String end) {
        String plain = text;
        for (Parameter parameter : declared) {
            if (parameter.kind() == Parameter.Kind.NUMBER) {
                plain = plain.replaceFirst(
                        "((?:^[^:]*:|,)\\s*" + Pattern.quote(parameter.name()) + "\\s*=)([^,]+?)\\.\\.([^,.][^,]*)",
                        end);
            }
        }
        return plain;
    }
}

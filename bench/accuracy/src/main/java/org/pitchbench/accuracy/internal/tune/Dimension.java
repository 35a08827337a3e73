package org.pitchbench.accuracy.internal.tune;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/**
 * A number to search, mapped onto 0..1. The map is logarithmic away from 0 and linear near it, so that one step size
 * suits both a threshold and a weight that spans powers of ten.
 */
public record Dimension(Parameter parameter, double min, double max) {
    private static final MathContext PRINTED = new MathContext(3);
    private static final double OPEN_FACTOR = 4;

    /** Those named, as {@code NAME} or {@code NAME=MIN..MAX}; with none named, every number. */
    public static List<Dimension> of(TrackerFactory factory, Arguments start, List<String> named) {
        String method = factory.name();
        List<Parameter> numbers = factory.parameters().stream()
                .filter(parameter -> parameter.min() < parameter.max())
                .toList();
        if (numbers.isEmpty()) {
            throw new SettingsException(method + " has no number to tune", "Compare its choices in a grid instead");
        }
        List<Dimension> dimensions = named.isEmpty()
                ? numbers.stream().map(each -> whole(each, start)).toList()
                : named.stream()
                        .map(text -> parse(method, text, numbers, start))
                        .toList();
        if (dimensions.stream().map(Dimension::parameter).distinct().count() < dimensions.size()) {
            throw new SettingsException("a parameter is named twice", "Name each once");
        }
        return dimensions;
    }

    /** Over its declared range. Where a worker declares no end, the search stays within a factor of the start. */
    private static Dimension whole(Parameter parameter, Arguments start) {
        double value = start.number(parameter);
        double min = value == 0 ? -1 : Math.min(value / OPEN_FACTOR, value * OPEN_FACTOR);
        double max = value == 0 ? 1 : Math.max(value / OPEN_FACTOR, value * OPEN_FACTOR);
        boolean integer = parameter.kind() == Parameter.Kind.INTEGER;
        return new Dimension(
                parameter,
                parameter.min() > Integer.MIN_VALUE ? parameter.min() : integer ? Math.ceil(min) : min,
                parameter.max() < Integer.MAX_VALUE ? parameter.max() : integer ? Math.floor(max) : max);
    }

    private static Dimension parse(String method, String text, List<Parameter> numbers, Arguments start) {
        String[] parts = text.split("=", 2);
        List<String> names = numbers.stream().map(Parameter::name).toList();
        if (!names.contains(parts[0])) {
            throw new SettingsException(
                    method + " has no number '" + parts[0] + "' to tune", "Choose from " + String.join(", ", names));
        }
        Parameter parameter = numbers.get(names.indexOf(parts[0]));
        if (parts.length == 1) {
            return whole(parameter, start);
        }
        String[] ends = parts[1].split("\\.\\.", -1);
        if (ends.length != 2 || checked(method, parameter, ends[0]) >= checked(method, parameter, ends[1])) {
            throw new SettingsException("'" + text + "' is not a range", "Write " + parts[0] + "=MIN..MAX");
        }
        return new Dimension(parameter, checked(method, parameter, ends[0]), checked(method, parameter, ends[1]));
    }

    private static double checked(String method, Parameter parameter, String value) {
        return Arguments.parse(method + ":" + parameter.name() + "=" + value, List.of(parameter), Map.of())
                .number(parameter);
    }

    double place(double value) {
        return Math.max(0, Math.min(1, (bend(value) - bend(min)) / (bend(max) - bend(min))));
    }

    /** The value at a place, with few digits: what is tried is what is printed. */
    String text(double place) {
        double value = knee() * Math.sinh(bend(min) + place * (bend(max) - bend(min)));
        double rounded = parameter.kind() == Parameter.Kind.INTEGER
                ? Math.rint(value)
                : BigDecimal.valueOf(value).round(PRINTED).doubleValue();
        return Decimals.shortest(Math.max(min, Math.min(max, rounded)));
    }

    private double bend(double value) {
        return FastMath.asinh(value / knee());
    }

    /** The size at which the map turns from linear to logarithmic. */
    private double knee() {
        double usual = Math.abs(Double.parseDouble(parameter.defaultValue()));
        return min > 0 ? min : usual > 0 ? usual : max - min;
    }
}

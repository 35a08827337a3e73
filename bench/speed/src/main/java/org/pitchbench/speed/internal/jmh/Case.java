package org.pitchbench.speed.internal.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.pitchbench.speed.internal.support.Scenario;

/** One benchmark method, by its full name, with a value for each of its parameters. */
public record Case(String benchmark, Map<String, String> parameters) {
    static final String VARIANT = "variant";
    static final String SCENARIO = "scenario";
    private static final String SEPARATOR = ";";

    public Case {
        parameters = new TreeMap<>(parameters);
    }

    static Case of(String benchmark, List<String> pairs) {
        Map<String, String> parameters = new TreeMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            parameters.put(pair.substring(0, equals), pair.substring(equals + 1));
        }
        return new Case(benchmark, parameters);
    }

    /** The reverse of {@link #encoded}. */
    public static Case decode(String text) {
        List<String> parts = List.of(text.split(SEPARATOR, -1));
        return of(parts.get(0), parts.subList(1, parts.size()));
    }

    /** One word, to pass to another JVM. */
    public String encoded() {
        List<String> parts = new ArrayList<>(List.of(benchmark));
        parameters.forEach((name, value) -> parts.add(name + "=" + value));
        return String.join(SEPARATOR, parts);
    }

    Case with(String name, String value) {
        Map<String, String> more = new TreeMap<>(parameters);
        more.put(name, value);
        return new Case(benchmark, more);
    }

    /** The same case, if it is a kernel. The usual scenario is left out, so that an older build can run it too. */
    public Case in(Scenario scenario) {
        return variant().isEmpty() || scenario.equals(Scenario.USUAL) ? this : with(SCENARIO, scenario.toString());
    }

    /** The estimator that it times, if it is a whole one. Those need longer to warm up than a kernel does. */
    public Optional<String> variant() {
        return Optional.ofNullable(parameters.get(VARIANT));
    }

    /** JMH's options for this case alone. */
    ChainedOptionsBuilder options() {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("^" + Pattern.quote(benchmark) + "$")
                .shouldFailOnError(true);
        parameters.forEach(options::param);
        return options;
    }
}

package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.TrackerOptions;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Lists each estimator with its parameters.")
final class EstimatorsCommand extends Subcommand {

    @Parameters(paramLabel = "NAME", description = "Estimators or peers to list (default: every estimator).")
    List<String> names = List.of();

    @Mixin
    TrackerOptions own;

    @Override
    public Integer call() {
        PrintWriter out = out();
        try (TrackerRegistry registry = own.registry()) {
            List<String> named =
                    Stream.concat(names.stream(), own.variants.stream()).toList();
            List<String> listed = named.isEmpty()
                    ? Stream.of(registry.ourNames(), registry.pluginNames(), registry.workerNames())
                            .flatMap(List::stream)
                            .toList()
                    : named;
            for (TrackerFactory factory : listed.stream()
                    .map(name -> registry.factory(Arguments.nameOf(name)))
                    .toList()) {
                describe(factory, out);
                registry.method(factory.name()).ifPresent(method -> describe(method, out));
                out.println();
            }
        }
        return Exit.SUCCESS;
    }

    private static void describe(TrackerFactory factory, PrintWriter out) {
        boolean standard = factory.name().equals(Estimator.standard().method().name());
        out.println(factory.name()
                + (standard ? " (default)" : "")
                + (factory.summary().isEmpty() ? "" : ": ")
                + factory.summary());
        for (Parameter parameter : factory.parameters()) {
            boolean open = parameter.min() <= Integer.MIN_VALUE && parameter.max() >= Integer.MAX_VALUE;
            String any = parameter.kind() == Parameter.Kind.INTEGER ? "a whole number" : "a number";
            out.printf(
                    "  %-22s %-16s %s%n",
                    parameter.name() + "=" + parameter.defaultValue(),
                    open ? any : parameter.range(),
                    parameter.meaning());
        }
    }

    private static void describe(Method method, PrintWriter out) {
        new TreeMap<>(method.presets())
                .forEach((name, values) ->
                        out.println("  preset " + name + ": " + (values.isEmpty() ? "the defaults" : values)));
        if (!method.columns().isEmpty()) {
            out.println("  own columns: " + String.join(", ", method.columns()));
        }
        if (!method.statistics().isEmpty()) {
            out.println("  takes a first pass over a file for: " + String.join(", ", method.statistics()));
        }
    }
}

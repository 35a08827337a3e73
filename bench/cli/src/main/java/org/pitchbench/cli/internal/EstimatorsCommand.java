package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.accuracy.shared.tracker.TrackerFamily;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Lists each estimator with its parameters.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class EstimatorsCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "NAME", description = "Estimators or peers to list (default: every estimator).")
    List<String> names = List.of();

    @Mixin
    OwnEstimatorOptions own = new OwnEstimatorOptions();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        try (Catalog catalog = own.catalog()) {
            List<String> listed = names.isEmpty()
                    ? Stream.of(catalog.ourNames(), catalog.pluginNames(), catalog.workerNames())
                            .flatMap(List::stream)
                            .toList()
                    : names;
            for (TrackerFamily family : listed.stream()
                    .map(name -> catalog.family(Arguments.nameOf(name)))
                    .toList()) {
                describe(family, out);
                catalog.method(family.name()).ifPresent(method -> describe(method, out));
                out.println();
            }
        }
        return Exit.SUCCESS;
    }

    private static void describe(TrackerFamily family, PrintWriter out) {
        boolean standard = family.name().equals(Estimator.standard().method().name());
        out.println(family.name()
                + (standard ? " (default)" : "")
                + (family.summary().isEmpty() ? "" : ": ")
                + family.summary());
        for (Parameter parameter : family.parameters()) {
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

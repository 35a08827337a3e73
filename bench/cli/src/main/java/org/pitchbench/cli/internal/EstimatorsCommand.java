package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Lists each estimator with its parameters.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class EstimatorsCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "NAME", description = "Estimators to list (default: all).")
    List<String> names = List.of();

    @Override
    public Integer call() {
        List<Method> methods = names.isEmpty()
                ? Estimator.methods()
                : names.stream().map(name -> Estimator.of(name).method()).toList();
        methods.forEach(method -> describe(method, spec.commandLine().getOut()));
        return Exit.SUCCESS;
    }

    private static void describe(Method method, PrintWriter out) {
        boolean standard = method.name().equals(Estimator.standard().method().name());
        out.println(method.name() + (standard ? " (default)" : "") + ": " + method.summary());
        for (Parameter parameter : method.parameters()) {
            out.printf(
                    "  %-22s %-16s %s%n",
                    parameter.name() + "=" + parameter.defaultValue(), parameter.range(), parameter.meaning());
        }
        new TreeMap<>(method.presets())
                .forEach((name, values) ->
                        out.println("  preset " + name + ": " + (values.isEmpty() ? "the defaults" : values)));
        if (!method.columns().isEmpty()) {
            out.println("  own columns: " + String.join(", ", method.columns()));
        }
        if (!method.statistics().isEmpty()) {
            out.println("  takes a first pass over a file for: " + String.join(", ", method.statistics()));
        }
        out.println();
    }
}

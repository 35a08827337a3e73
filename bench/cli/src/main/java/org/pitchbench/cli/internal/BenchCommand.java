package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.gate.Baseline;
import org.pitchbench.accuracy.shared.gate.SuiteBenchmark;
import org.pitchbench.engine.Estimator;
import org.pitchbench.experiments.shared.Experiments;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.speed.shared.AllocationGate;
import org.pitchbench.speed.shared.Benchmarks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description = "The main job, as in 'mvn verify -Pbench': scores, times and gates every estimator.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BenchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--corpora",
            paramLabel = "DIR",
            description = "A folder of corpora to score beside the built-in suite. Repeatable.")
    List<String> corpora = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the report (default: reports/latest).")
    Path output = Checkout.resolve("reports/latest");

    @Option(names = "--baseline", paramLabel = "DIR", description = "The accepted figures (default: reports/baseline).")
    Path baseline = Checkout.resolve(GateCommand.BASELINE);

    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "NAME",
            description = "Only this built-in estimator, without the kernels and experiments. Repeatable.")
    List<String> only = new ArrayList<>();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        RunFolder.prepare(output);
        // Maven passes an empty folder when none was given.
        List<Path> folders = corpora.stream()
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .toList();
        VariantChoice everything = new VariantChoice();

        List<String> variants = only.isEmpty()
                ? everything.orAll()
                : only.stream().map(name -> Estimator.of(name).variant()).toList();
        Predicate<String> gated = variant -> only.isEmpty() || variants.contains(variant);
        err.println("Scoring the estimators.");
        List<Corpus> given = folders.stream()
                .flatMap(folder -> Corpora.openAll(folder).stream())
                .toList();
        Run run;
        try (Progress progress = Progress.start(err, "Scoring", 1)) {
            run = SuiteBenchmark.run(
                            variants.stream()
                                    .map(TrackerRegistry.standard()::tracker)
                                    .toList(),
                            given,
                            folders,
                            Calls.words(spec),
                            progress::stepTo)
                    .plusFigureGroups(only.isEmpty() ? Experiments.all(given) : List.of());
        }
        err.println("Counting allocations.");
        run = Baseline.checkSuite(run, baseline, gated)
                .plusChecks(new AllocationGate(variants, everything.trackers(), baseline).check(gated));
        Benchmarks.Results jmh = new Benchmarks(
                        only.isEmpty() ? everything.orAllWithPeers() : variants, only.isEmpty(), List.of())
                .run(everything.trackers(), err::println);
        run = run.withSpeed(jmh.speed()).plusChecks(jmh.failures());

        CheckOutput.write(output, run);
        jmh.jsonWriter().accept(output.resolve(RunFolder.JMH_JSON));
        err.print(Terminal.notices(run.notices()));
        err.flush();
        out.println(Terminal.speed(run));
        out.println(Terminal.results(run));
        CheckOutput.print(out, run);
        err.println("Wrote " + output.resolve(RunFolder.PAGE) + ", on the "
                + run.origin().kernel() + " kernel.");
        return CheckOutput.status(run);
    }
}

package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pitchbench.accuracy.shared.compare.Printout;
import org.pitchbench.accuracy.shared.gate.Baseline;
import org.pitchbench.accuracy.shared.gate.MainJob;
import org.pitchbench.experiments.shared.Experiments;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.folder.RunFolder;
import org.pitchbench.reports.shared.text.Terminal;
import org.pitchbench.speed.shared.gate.AllocationGate;
import org.pitchbench.speed.shared.jmh.Cases;
import org.pitchbench.speed.shared.jmh.JmhRun;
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

        err.println("Scoring the estimators.");
        List<Corpus> given = folders.stream()
                .flatMap(folder -> Corpora.openAll(folder).stream())
                .toList();
        Run run;
        try (Progress progress = Progress.start(err, "Scoring", 1)) {
            run = MainJob.run(
                            given,
                            folders,
                            Runtime.getRuntime().availableProcessors(),
                            Calls.words(spec),
                            progress::stepTo)
                    .plusFigureGroups(Experiments.all(given));
        }
        err.println("Counting allocations.");
        run = Baseline.checkSuite(run, baseline)
                .plusChecks(new AllocationGate(everything.orAll(), everything.jvm(), baseline).check());
        JmhRun jmh =
                Benchmarking.run(err, Cases.all(everything.orAllWithPeers()), everything.jvm(), JmhRun.Effort.USUAL);
        run = run.withSpeed(jmh.speed()).plusChecks(jmh.failures());

        CheckOutput.write(output, run);
        jmh.writeJson(output.resolve(RunFolder.JMH_JSON));
        err.print(Printout.notices(run.notices()));
        err.flush();
        out.println(Terminal.speed(run));
        out.println(Printout.results(run));
        CheckOutput.print(out, run);
        err.println("Wrote " + output.resolve(RunFolder.PAGE) + ", on the "
                + run.origin().kernel() + " kernel.");
        return CheckOutput.status(run);
    }
}

package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.PlanOptions;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Runs, scores and ranks estimators, and writes a report.", sortOptions = false)
final class CompareCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder for the report.")
    Path output;

    @Mixin
    PlanOptions options;

    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "Where tracks are kept (default: .cache in the output).")
    @Nullable
    Path cacheFolder;

    @Option(names = "--no-cache", description = "Run everything again, and keep nothing.")
    boolean noCache;

    @Option(names = "--no-timing", description = "Do not measure processor time.")
    boolean noTiming;

    @Override
    public Integer call() {
        List<TestSet> testSets = options.data.testSets(options.analysis);
        RunFolder.prepare(output);
        Evaluation.Outcome outcome;
        try (TrackerRegistry registry = options.registry();
                Progress progress = Progress.start(err(), "Scoring", 1)) {
            outcome = new Evaluation(options.plan(registry.trackers(), testSets, output), Calls.words(spec))
                    .showing(options.details, Calls.words(spec))
                    .timed(!noTiming)
                    .cachedIn(noCache ? null : Objects.requireNonNullElse(cacheFolder, output.resolve(".cache")))
                    .run(progress::stepTo)
                    .logged(progress::println);
        }
        Run run = outcome.run();
        RunFolder.write(output, run);
        out().print(Terminal.results(run));
        out().flush();
        err().println("Wrote " + output.resolve(RunFolder.PAGE));
        return outcome.results().hasBadInput()
                        || run.accuracy().ranking().stream().anyMatch(ScoreRow::unscored)
                ? Exit.BAD_INPUT
                : Exit.SUCCESS;
    }
}

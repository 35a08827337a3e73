package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.Comparison;
import org.pitchbench.accuracy.ComparisonResult;
import org.pitchbench.reports.shared.folder.RunFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Runs, scores and ranks estimators, and writes a report.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompareCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder for the report.")
    Path output;

    @Mixin
    TrackerOptions trackers = new TrackerOptions();

    @Mixin
    CorpusChoice corpora = new CorpusChoice();

    @Mixin
    ToleranceOption tolerance = new ToleranceOption();

    @Mixin
    AnalysisOptions analysis = new AnalysisOptions();

    @Option(
            names = "--detail",
            paramLabel = "CORPUS/RECORDING",
            description = "A recording to show frame by frame, beside the worst. Repeatable.")
    List<String> details = new ArrayList<>();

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
        PrintWriter err = spec.commandLine().getErr();
        Comparison comparison = Comparison.of(trackers.trackers())
                .under(corpora.conditions())
                .on(corpora.corpora(analysis))
                .withToleranceCents(tolerance.cents)
                .withSeed(corpora.seed)
                .withThreads(analysis.threads)
                .withTiming(!noTiming)
                .withDetails(details)
                .withCommand(Calls.words(spec));
        if (!noCache) {
            comparison = comparison.withCache(cacheFolder == null ? output.resolve(".cache") : cacheFolder);
        }
        RunFolder.prepare(output);
        ComparisonResult result;
        try (Progress progress = Progress.start(err, "Scoring", 1)) {
            result = comparison
                    .withProgress(progress::stepTo)
                    .withLog(progress::println)
                    .run();
        }
        Path page = result.writeReport(output);
        spec.commandLine().getOut().print(result);
        spec.commandLine().getOut().flush();
        err.println("Wrote " + page);
        return result.hasBadInput() || !result.unscored().isEmpty() ? Exit.BAD_INPUT : Exit.SUCCESS;
    }
}

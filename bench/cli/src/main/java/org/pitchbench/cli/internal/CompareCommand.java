package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.compare.Comparison;
import org.pitchbench.accuracy.internal.compare.Printout;
import org.pitchbench.accuracy.internal.compare.Runner;
import org.pitchbench.accuracy.internal.run.Cache;
import org.pitchbench.accuracy.internal.run.Results;
import org.pitchbench.accuracy.internal.run.Timings;
import org.pitchbench.reports.internal.data.Origin;
import org.pitchbench.reports.internal.data.Run;
import org.pitchbench.reports.internal.folder.RunFolder;
import org.pitchbench.reports.internal.text.ScoreText;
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
    EntrantChoice entrants = new EntrantChoice();

    @Mixin
    CorpusChoice corpora = new CorpusChoice();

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
        Comparison comparison = new Comparison(entrants.entrants(), corpora.arenas(analysis), corpora.seed);
        comparison.checkRecordings(details);
        RunFolder.prepare(output);
        Origin origin = comparison.origin(Calls.words(spec));
        Cache cache = noCache ? Cache.NONE : Cache.in(cacheFolder == null ? output.resolve(".cache") : cacheFolder);
        Runner runner = new Runner(comparison, analysis.threads, cache);

        Results results;
        try (Progress progress = Progress.start(err, "Scoring", 1)) {
            results = runner.score(progress::stepTo);
        }
        Timings timings = noTiming ? new Timings() : runner.time(results, origin);
        Run run = runner.report(origin, results, timings, details, origin.command() + " --detail");
        err.print(Printout.notices(run.notices()));
        err.flush();
        if (run.accuracy().ranking().isEmpty() && run.exhibits().isEmpty()) {
            throw results.hasRecordings()
                    ? new SettingsException(
                            "the corpus has closure instants alone, and no variant finds them", "Add -e gci")
                    : new InputException("the corpus", "has no recording that can be scored", "Mend those listed");
        }
        RunFolder.write(output, run);

        spec.commandLine().getOut().print(Printout.results(run));
        spec.commandLine().getOut().flush();
        if (results.cachedTracks() > 0) {
            err.println("Took " + ScoreText.count(results.cachedTracks(), "track") + " from the cache.");
        }
        err.println("Wrote " + output.resolve(RunFolder.PAGE));
        return results.hasBadInput() ? Exit.BAD_INPUT : Exit.SUCCESS;
    }
}

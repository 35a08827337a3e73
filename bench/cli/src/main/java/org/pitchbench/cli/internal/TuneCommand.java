package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pitchbench.accuracy.shared.compare.Printout;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.accuracy.shared.tracker.TimeLimit;
import org.pitchbench.accuracy.shared.tune.Tuner;
import org.pitchbench.accuracy.shared.tune.Tuning;
import org.pitchbench.scores.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Searches an estimator's parameters, and prints the best variant.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TuneCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            required = true,
            description = "The variant to start from.")
    String variant;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "NAME[=MIN..MAX]",
            description = "A number to search (default: all of them). Repeatable.")
    List<String> parameters = new ArrayList<>();

    @Option(names = "--score", paramLabel = "NAME", description = "The score to improve (default: f1).")
    String score = Score.F1.key();

    @Option(names = "--evaluations", paramLabel = "N", description = "Variants to try, at most (default: 250).")
    int evaluations = 250;

    @Option(
            names = "--search-audio",
            paramLabel = "SECONDS",
            description = "About how much audio to search on, at most (default: 120). The rest is held out.")
    double searchSeconds = 120;

    @Option(names = "--plugin", paramLabel = "JAR", description = "A jar of estimators. Repeatable.")
    List<Path> plugins = new ArrayList<>();

    @Mixin
    CorpusChoice corpora = new CorpusChoice();

    @Mixin
    AnalysisOptions analysis = new AnalysisOptions();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Tuner tuner =
                new Tuner(new Catalog(plugins, TimeLimit.DEFAULT), Score.named(score), analysis.threads, corpora.seed);
        Tuner.Effort effort = new Tuner.Effort(parameters, evaluations, searchSeconds);
        Tuning tuning;
        try (Progress progress = Progress.start(err, "Searching", evaluations)) {
            tuning = tuner.tune(variant, corpora.testSets(analysis), effort, progress::stepTo);
        }
        err.print(Printout.notices(tuning.findings().notices()));
        err.flush();
        spec.commandLine().getOut().print(tuning.text());
        return tuning.findings().hasBadInput() ? Exit.BAD_INPUT : Exit.SUCCESS;
    }
}

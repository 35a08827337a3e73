package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.compare.Printout;
import org.pitchbench.accuracy.shared.tracker.Catalog;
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
            description = "The variant to start from (default: the one estimator that you bring).")
    @Nullable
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

    @Mixin
    OwnEstimatorOptions own = new OwnEstimatorOptions();

    @Mixin
    CorpusChoice corpora = new CorpusChoice();

    @Mixin
    AnalysisOptions analysis = new AnalysisOptions();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        if (variant == null && own.isEmpty()) {
            throw new SettingsException("there is nothing to tune", "Name a variant with -e");
        }
        Score goal = Score.named(score);
        Tuner.Effort effort = new Tuner.Effort(parameters, evaluations, searchSeconds);
        Tuning tuning;
        try (Catalog catalog = own.catalog();
                Progress progress = Progress.start(err, "Searching", evaluations)) {
            tuning = new Tuner(catalog, goal, analysis.threads, corpora.seed)
                    .tune(
                            PluginOptions.variant(variant, catalog),
                            corpora.testSets(analysis),
                            effort,
                            progress::stepTo);
        }
        err.print(Printout.notices(tuning.findings().notices()));
        err.flush();
        spec.commandLine().getOut().print(tuning.text());
        return tuning.findings().hasBadInput() ? Exit.BAD_INPUT : Exit.SUCCESS;
    }
}

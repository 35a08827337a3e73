package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.Tuner;
import org.pitchbench.accuracy.shared.Tuning;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.options.Options;
import org.pitchbench.accuracy.shared.options.TrackerOptions;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.engine.Estimator;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.scores.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Searches an estimator's parameters, and prints the best variant.", sortOptions = false)
final class TuneCommand extends Subcommand {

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
    TrackerOptions own;

    @Mixin
    Options.TestSets data;

    @Mixin
    Options.Tolerance tolerance;

    @Mixin
    AnalysisOptions analysis;

    @Override
    public Integer call() {
        PrintWriter err = err();
        refuseIf(own.isEmpty(), "there is nothing to tune", "Name a variant with -e");
        Score goal = Score.named(score);
        Tuner.Effort effort = new Tuner.Effort(parameters, evaluations, searchSeconds);
        Tuning tuning;
        try (TrackerRegistry registry = own.registry();
                Progress progress = Progress.start(err, "Searching", evaluations)) {
            Plan plan = new Plan(List.of(), data.testSets(analysis), data.seed, tolerance.cents, analysis.threads);
            tuning = new Tuner(registry, plan, goal)
                    .tune(registry.onlyVariant(Estimator.standard().variant()), effort, progress::stepTo);
        }
        err.print(Terminal.notices(tuning.findings().notices()));
        err.flush();
        out().print(tuning.text());
        return tuning.findings().hasBadInput() ? Exit.BAD_INPUT : Exit.SUCCESS;
    }
}

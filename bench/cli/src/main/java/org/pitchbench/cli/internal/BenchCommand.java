package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.gate.Baseline;
import org.pitchbench.accuracy.shared.gate.SuiteBenchmark;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.options.Options;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.Settings;
import org.pitchbench.experiments.shared.Experiments;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.speed.shared.AllocationGate;
import org.pitchbench.speed.shared.Benchmarks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "The main job, as in 'mvn verify -Pbench': scores, times and gates every estimator. With a plugin,"
                        + " or with data or settings of your own, it scores and times, and holds nothing to our baseline.",
        sortOptions = false)
final class BenchCommand extends Subcommand {
    /** A plugin meets the most accurate of ours, the quickest of the good ones, and the two that are best known. */
    private static final List<String> RIVALS = List.of("salience", "fused", "boersma", "yin");

    private static final List<String> USERS_CONDITIONS = List.of("clean", "pink:snr=10");

    @Option(
            names = "--corpora",
            paramLabel = "DIR",
            description = "A folder of corpora to score beside the built-in suite. Repeatable.")
    List<String> corpora = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the report (default: reports/latest, or for your own run target/pitchbench).")
    @Nullable
    Path output;

    @Option(names = "--baseline", paramLabel = "DIR", description = "The accepted figures (default: reports/baseline).")
    @Nullable
    Path baseline;

    @Mixin
    VariantChoice choice = new VariantChoice();

    @Mixin
    Options.TestSets data = new Options.TestSets();

    @Mixin
    AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    JmhOptions jmh = new JmhOptions();

    @Override
    public Integer call() {
        try (TrackerRegistry registry = choice.registry()) {
            boolean users = !registry.pluginNames().isEmpty()
                    || !data.isEmpty()
                    || data.seed != Plan.USUAL_SEED
                    || !analysis.settings().withThreads(1).equals(Settings.DEFAULT);
            refuseIf(users && baseline != null, "your own run is held to no baseline", "Use gate --baseline");
            Path folder = Objects.requireNonNullElse(
                    output, users ? Path.of("target/pitchbench") : Checkout.resolve("reports/latest"));
            boolean whole = !users && choice.variants.isEmpty();
            List<Tracker> trackers = trackers(registry);
            List<String> variants = trackers.stream()
                    .filter(tracker -> tracker.backend().estimator().isPresent())
                    .map(Tracker::name)
                    .toList();
            Benchmarks benchmarks =
                    jmh.benchmarks(whole ? choice.orAllWithPeers() : variants, whole, List.of(), analysis);
            RunFolder.prepare(folder);

            err().println("Scoring the estimators.");
            Run scored = users ? usersRun(trackers) : ourRun(trackers, variants, whole);
            Benchmarks.Results timed = benchmarks.run(choice.trackers(), err()::println);
            return report(scored.withSpeed(timed.speed()).plusChecks(timed.failures()), timed, folder);
        }
    }

    private List<Tracker> trackers(TrackerRegistry registry) {
        boolean beside = choice.variants.isEmpty() && !registry.pluginNames().isEmpty();
        return registry.trackers().stream()
                .filter(tracker -> !beside || tracker.backend().isOwn() || RIVALS.contains(tracker.name()))
                .toList();
    }

    /** Maven passes an empty folder when none was given. */
    private List<Path> folders() {
        return corpora.stream().filter(name -> !name.isEmpty()).map(Path::of).toList();
    }

    private Run usersRun(List<Tracker> trackers) {
        refuseIf(!folders().isEmpty(), "--corpora adds to our own main job", "Name your data with --corpus");
        List<TestSet> testSets = data.isEmpty()
                ? TestSet.each(data.corpora(analysis), TestSet.conditions(USERS_CONDITIONS))
                : data.testSets(analysis);
        Plan plan = new Plan(trackers, testSets, data.seed, Cents.HIT_LIMIT, analysis.threads);
        try (Progress progress = Progress.start(err(), "Scoring", 1)) {
            return SuiteBenchmark.complete(
                    new Evaluation(plan, Calls.words(spec)).timed(true).run(progress::stepTo));
        }
    }

    private Run ourRun(List<Tracker> trackers, List<String> variants, boolean whole) {
        List<Corpus> given = folders().stream()
                .flatMap(folder -> data.open(folder, analysis.channel).stream())
                .toList();
        Run run;
        try (Progress progress = Progress.start(err(), "Scoring", 1)) {
            run = SuiteBenchmark.run(trackers, given, folders(), analysis.threads, Calls.words(spec), progress::stepTo);
        }
        err().println("Counting allocations.");
        Path accepted = Objects.requireNonNullElse(baseline, Checkout.resolve(GateCommand.BASELINE));
        Predicate<String> gated = variant -> whole || variants.contains(variant);
        // Neither is timed, so the experiments run while other JVMs count.
        CompletableFuture<List<FigureGroup>> experiments =
                CompletableFuture.supplyAsync(() -> whole ? Experiments.all(given) : List.of());
        return Baseline.checkSuite(run, accepted, gated)
                .plusChecks(new AllocationGate(variants, choice.trackers(), accepted).check(gated))
                .plusFigureGroups(experiments.join());
    }

    private int report(Run run, Benchmarks.Results timed, Path folder) {
        CheckOutput.write(folder, run);
        timed.jsonWriter().accept(folder.resolve(RunFolder.JMH_JSON));
        err().print(Terminal.notices(run.notices()));
        err().flush();
        out().println(Terminal.speed(run));
        out().println(Terminal.results(run));
        CheckOutput.print(out(), run);
        err().println("Wrote " + folder.resolve(RunFolder.PAGE) + ", on the "
                + run.origin().kernel() + " kernel.");
        return CheckOutput.status(run);
    }
}

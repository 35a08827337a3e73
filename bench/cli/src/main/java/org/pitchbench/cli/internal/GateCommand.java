package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan;
import org.pitchbench.accuracy.shared.compare.Printout;
import org.pitchbench.accuracy.shared.gate.Baseline;
import org.pitchbench.accuracy.shared.gate.MainJob;
import org.pitchbench.accuracy.shared.tracker.Lineup;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.reports.shared.data.Check;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.folder.Origins;
import org.pitchbench.reports.shared.folder.RunFolder;
import org.pitchbench.reports.shared.text.Tables;
import org.pitchbench.reports.shared.text.Terminal;
import org.pitchbench.speed.shared.gate.AllocationGate;
import org.pitchbench.speed.shared.gate.OldCommit;
import org.pitchbench.speed.shared.gate.SpeedGate;
import org.pitchbench.speed.shared.jvm.Jvm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Checks for regressions in accuracy, allocation and speed.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GateCommand implements Callable<Integer> {
    static final String BASELINE = "reports/baseline";
    private static final int MOST_CHANGES_PRINTED = 30;

    enum Gate {
        ACCURACY,
        ALLOCATION,
        SPEED
    }

    @Spec
    CommandSpec spec;

    @Option(names = "--baseline", paramLabel = "DIR", description = "The accepted figures (default: reports/baseline).")
    @Nullable
    Path baselineFolder;

    @Option(names = "--accept", description = "Make this run's accuracy and allocation the baseline.")
    boolean accept;

    @Option(names = "--against", paramLabel = "GIT-REF", description = "Also time the engine against that commit's.")
    @Nullable
    String against;

    @Option(names = "--limit", paramLabel = "RATIO", description = "Time allowed, over that commit's (default: 1.15).")
    double limit = SpeedGate.USUAL_LIMIT;

    @Option(names = "--rounds", paramLabel = "N", description = "Forks of each side (default: 4).")
    int rounds = SpeedGate.USUAL_ROUNDS;

    @Option(names = "--only", paramLabel = "GATE", split = ",", description = "Some of accuracy, allocation and speed.")
    Set<Gate> only = EnumSet.noneOf(Gate.class);

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for gate.xml, summary.md and the report (default: target/gate).")
    Path output = Checkout.resolve("target/gate");

    @Mixin
    TrackerOptions trackers = new TrackerOptions();

    @Mixin
    CorpusChoice corpora = new CorpusChoice();

    @Mixin
    AnalysisOptions analysis = new AnalysisOptions();

    @Override
    public Integer call() {
        checkOptions();
        OldCommit commit = against == null ? null : OldCommit.of(checkout(), against);
        RunFolder.prepare(output);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Path baseline = baselineFolder == null ? Checkout.resolve(BASELINE) : baselineFolder;

        Run run = runs(Gate.ACCURACY)
                ? accuracy(baseline)
                : Run.of(Origins.ofThisMachine(KernelInUse.name(), Calls.words(spec), Map.of(), Map.of()));
        if (runs(Gate.ALLOCATION)) {
            err.println("Counting allocations.");
            AllocationGate gate = new AllocationGate(lineup().estimatorVariants(), jvm(), baseline);
            if (accept) {
                gate.accept().forEach(out::println);
            }
            run = run.plusChecks(gate.check());
        }
        if (commit != null && runs(Gate.SPEED)) {
            List<Check> checks = speed(commit);
            out.print(Terminal.table(Tables.checks(checks.stream()
                    .filter(check -> check.status() == Check.Status.PASSED)
                    .toList())));
            run = run.plusChecks(checks);
        }

        CheckOutput.write(output, run);
        err.print(Printout.notices(run.notices()));
        err.flush();
        CheckOutput.print(out, run);
        err.println("Wrote " + output.resolve(RunFolder.GATE_XML) + " and summary.md"
                + (accept ? ", and the baseline in " + baseline : ""));
        return CheckOutput.status(run);
    }

    private void checkOptions() {
        Calls.requireWithin("--limit", limit, 1.01, 100);
        Calls.requireWithin("--rounds", rounds, 2, 100);
        if (only.contains(Gate.SPEED) && against == null) {
            throw new SettingsException("the speed gate needs a commit to time against", "Add --against GIT-REF");
        }
        if (accept && !runs(Gate.ACCURACY) && !runs(Gate.ALLOCATION)) {
            throw new SettingsException("no time is ever stored, so there is none to accept", "Leave out --accept");
        }
        if (isOwnComparison()
                && baselineFolder == null
                && Checkout.root().isPresent()
                && !only.equals(Set.of(Gate.SPEED))) {
            throw new SettingsException(
                    BASELINE + " is for every estimator on the built-in suite",
                    "Give your own choice a folder of its own, with --baseline DIR");
        }
    }

    private boolean runs(Gate gate) {
        return only.isEmpty() || only.contains(gate);
    }

    private boolean isOwnComparison() {
        return !trackers.isEmpty()
                || !corpora.isEmpty()
                || analysis.channel != null
                || !analysis.settings().withThreads(1).equals(Settings.DEFAULT);
    }

    private Run accuracy(Path baseline) {
        spec.commandLine().getErr().println("Scoring the estimators.");
        Run run;
        try (Progress progress = Progress.start(spec.commandLine().getErr(), "Scoring", 1)) {
            run = isOwnComparison()
                    ? MainJob.scores(
                            new ComparisonPlan(lineup().trackers(), corpora.testSets(analysis), corpora.seed),
                            analysis.threads,
                            Calls.words(spec),
                            progress::stepTo)
                    : MainJob.scores(analysis.threads, Calls.words(spec), progress::stepTo);
        }
        Run checked = Baseline.check(run, baseline);
        spec.commandLine()
                .getOut()
                .print(Terminal.table(Tables.first(MOST_CHANGES_PRINTED, Tables.changes(checked.changes()))));
        if (!accept) {
            return checked;
        }
        Baseline.accept(run, baseline);
        return Baseline.check(run, baseline);
    }

    private List<Check> speed(OldCommit commit) {
        PrintWriter err = spec.commandLine().getErr();
        err.println("Building " + against + ", and timing both.");
        Path baseJar = commit.buildPitchbench();
        List<String> variants =
                trackers.isEmpty() ? List.of(Estimator.standard().variant()) : lineup().estimatorVariants();
        try (Progress progress = Progress.start(err, "Timing", 1)) {
            return new SpeedGate(variants, jvm(), baseJar).check(limit, rounds, progress::stepTo);
        }
    }

    private Lineup lineup() {
        return new Lineup(trackers.trackers());
    }

    private Jvm jvm() {
        return Jvm.likeThis(lineup().plugins());
    }

    private static Path checkout() {
        return Checkout.root()
                .orElseThrow(() -> new SettingsException(
                        "--against builds another commit of pitchbench, so it needs a checkout",
                        "Run ./pitchbench in one"));
    }
}

package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.gate.Baseline;
import org.pitchbench.accuracy.shared.gate.PairedGate;
import org.pitchbench.accuracy.shared.gate.SuiteBenchmark;
import org.pitchbench.accuracy.shared.options.PlanOptions;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Origins;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.shared.AllocationGate;
import org.pitchbench.speed.shared.SpeedGate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Checks for regressions in accuracy, allocation and speed.", sortOptions = false)
final class GateCommand extends Subcommand {
    static final String BASELINE = "reports/baseline";
    private static final String OUTPUT = "target/gate";

    enum Gate {
        ACCURACY,
        ALLOCATION,
        SPEED
    }

    @Option(names = "--baseline", paramLabel = "DIR", description = "The accepted figures (default: reports/baseline).")
    @Nullable
    Path baselineFolder;

    @Option(names = "--accept", description = "Make this run's accuracy and allocation the baseline.")
    boolean accept;

    @Option(
            names = "--against",
            paramLabel = "GIT-REF",
            description =
                    "Compare accuracy and speed with that commit's: of your repository if you name an estimator of your own, and else of pitchbench.")
    @Nullable
    String against;

    @Option(
            names = "--build",
            paramLabel = "COMMAND",
            description = "A shell command that builds your estimator in that commit.")
    @Nullable
    String build;

    @Option(
            names = "--margin",
            paramLabel = "POINTS",
            description = "Loss of F1 allowed against that commit (default: 0.5).")
    double marginPoints = 100 * PairedGate.USUAL_MARGIN;

    @Option(names = "--strict", description = "Also fail if any one check could not tell.")
    boolean strict;

    @Option(names = "--limit", paramLabel = "RATIO", description = "Time allowed, over that commit's (default: 1.15).")
    double limit = SpeedGate.USUAL_LIMIT;

    @Option(names = "--rounds", paramLabel = "N", description = "Starts of each side (default: 3).")
    int rounds = SpeedGate.USUAL_ROUNDS;

    @Option(names = "--only", paramLabel = "GATE", split = ",", description = "Some of accuracy, allocation and speed.")
    Set<Gate> only = EnumSet.noneOf(Gate.class);

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for gate.xml, summary.md and the report (default: target/gate).")
    @Nullable
    Path output;

    @Mixin
    PlanOptions options;

    @Override
    public Integer call() {
        Trackers asked = options.trackers();
        boolean users = against != null && Against.isUsers(asked, build != null);
        checkOptions(users);
        Path folder = output != null ? output : users ? Path.of(OUTPUT) : Checkout.resolve(OUTPUT);
        RunFolder.prepare(folder);
        Run run;
        try (TrackerRegistry lineup = new TrackerRegistry(asked);
                Against old = oldSide(asked, lineup, users)) {
            run = runs(Gate.ACCURACY)
                    ? accuracy(lineup, old, users, folder)
                    : Run.of(Origins.ofThisMachine(Calls.words(spec)));
            if (runs(Gate.ALLOCATION) && usesBaseline()) {
                run = run.plusChecks(allocation(lineup));
            }
            if (old != null) {
                run = (runs(Gate.SPEED) ? withSpeed(run, old) : run).plusNotices(old.warnings());
            }
        }
        if (run.checks().isEmpty()) {
            throw new SettingsException("those gates have nothing to check here", "Leave out --only");
        }
        CheckOutput.write(folder, run);
        err().print(Terminal.notices(run.notices()));
        err().flush();
        out().print(Terminal.changes(run));
        CheckOutput.print(out(), run);
        err().println("Wrote " + folder.resolve(RunFolder.GATE_XML) + " and summary.md"
                + (accept ? ", and the baseline in " + baseline() : ""));
        boolean open = strict && run.checks().stream().anyMatch(check -> check.status() == Check.Status.INCONCLUSIVE);
        return open ? Exit.GATE_FAILED : CheckOutput.status(run);
    }

    private void checkOptions(boolean users) {
        Calls.requireWithin("--limit", limit, 1.01, 100);
        Calls.requireWithin("--rounds", rounds, 2, 100);
        Calls.requireWithin("--margin", marginPoints, 0, 100);
        if (against == null && (only.contains(Gate.SPEED) || build != null)) {
            throw new SettingsException(
                    (build == null ? "the speed gate" : "--build") + " needs a commit to compare with",
                    "Add --against GIT-REF");
        }
        if (accept && !runs(Gate.ACCURACY) && !runs(Gate.ALLOCATION)) {
            throw new SettingsException("no time is ever stored, so there is none to accept", "Leave out --accept");
        }
        if (isOwnComparison()
                && baselineFolder == null
                && usesBaseline()
                && (users || Checkout.root().isPresent())
                && !only.equals(Set.of(Gate.SPEED))) {
            throw new SettingsException(
                    BASELINE + " is for every estimator on the built-in suite",
                    "Give your own choice a folder of its own, with --baseline DIR");
        }
        if (Cents.checkedTolerance(options.tolerance.cents) != Cents.HIT_LIMIT && usesBaseline()) {
            throw new SettingsException(
                    "a baseline holds scores at the usual 50 cents", "Use --cents with --against and no baseline");
        }
    }

    private boolean runs(Gate gate) {
        return only.isEmpty() || only.contains(gate);
    }

    private boolean isOwnComparison() {
        return !options.isEmpty()
                || !options.data.isEmpty()
                || options.analysis.channel != null
                || options.tolerance.cents != Cents.HIT_LIMIT
                || !options.analysis.settings().withThreads(1).equals(Settings.DEFAULT);
    }

    /** Against a commit, a comparison of the user's own needs no baseline. */
    private boolean usesBaseline() {
        return against == null || baselineFolder != null || accept || !isOwnComparison();
    }

    private Path baseline() {
        return baselineFolder == null ? Checkout.resolve(BASELINE) : baselineFolder;
    }

    private @Nullable Against oldSide(Trackers asked, TrackerRegistry lineup, boolean users) {
        if (against == null) {
            return null;
        }
        List<Tracker> own = users ? own(lineup) : List.of();
        err().println("Preparing " + Inputs.printable(against) + ".");
        return users
                ? new Against.UsersCommit(against, asked, own, build)
                : new Against.OwnCommit(
                        against,
                        options.isEmpty() ? List.of(Estimator.standard().variant()) : lineup.estimatorVariants(),
                        options.trackers());
    }

    private static List<Tracker> own(TrackerRegistry lineup) {
        return lineup.trackers().stream()
                .filter(tracker -> tracker.backend().isOwn())
                .toList();
    }

    private Run accuracy(TrackerRegistry lineup, @Nullable Against old, boolean users, Path folder) {
        err().println("Scoring the estimators.");
        List<Tracker> news = users && !usesBaseline() ? own(lineup) : lineup.trackers();
        List<TestSet> testSets =
                isOwnComparison() ? options.data.testSets(options.analysis) : SuiteBenchmark.testSets();

        Run run;
        try (Progress progress = Progress.start(err(), "Scoring", 1)) {
            Plan plan = options.plan(news, testSets, folder);
            run = old == null
                    ? SuiteBenchmark.complete(new Evaluation(plan, Calls.words(spec)).run(progress::stepTo))
                    : new PairedGate(plan, marginPoints / 100)
                            .run(old.sides(news), Calls.words(spec), progress::stepTo);
        }
        if (!isOwnComparison()) {
            run = run.plusChecks(SuiteBenchmark.bounds(lineup.estimatorVariants(), options.analysis.threads));
        }
        return usesBaseline() ? withBaseline(run) : run;
    }

    private Run withBaseline(Run run) {
        Run scores = PairedGate.newSide(run);
        Run checked = Baseline.check(scores, baseline());
        if (accept) {
            out().print(Terminal.changes(checked));
        }
        if (accept) {
            Baseline.accept(scores, baseline());
            checked = Baseline.check(scores, baseline());
        }
        return run.plusChanges(checked.changes()).plusChecks(checked.checks());
    }

    private List<Check> allocation(TrackerRegistry lineup) {
        err().println("Counting allocations.");
        AllocationGate gate = new AllocationGate(lineup.estimatorVariants(), options.trackers(), baseline());
        if (accept) {
            gate.accept().forEach(out()::println);
        }
        return gate.check();
    }

    private Run withSpeed(Run run, Against old) {
        err().println("Timing both commits.");
        try (Progress progress = Progress.start(err(), "Timing", 1)) {
            SpeedGate.Findings found =
                    old.speed(options.data.corpora(options.analysis), limit, rounds, progress::stepTo);
            OldAgainstNew diff = run.oldAgainstNew().equals(OldAgainstNew.NONE) ? old.unscored() : run.oldAgainstNew();
            return run.withOldAgainstNew(diff.withSpeed(found.changes())).plusChecks(found.checks());
        }
    }
}

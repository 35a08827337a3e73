package org.pitchbench.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.gate.Baseline;
import org.pitchbench.accuracy.shared.gate.PairedGate;
import org.pitchbench.accuracy.shared.gate.SuiteBenchmark;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.accuracy.shared.options.PlanOptions;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.spi.Arguments;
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
    private static final List<String> COMMIT_LIMITS =
            List.of("--margin", "--set-margin", "--cents-margin", "--new-failures", "--bytes-margin", "--limit");

    enum Gate {
        ACCURACY,
        ALLOCATION,
        SPEED
    }

    @Option(
            names = "--against",
            paramLabel = "GIT-REF",
            description = "The commit to compare with: of your repository, or in its own checkout of pitchbench.")
    @Nullable
    String against;

    @Option(
            names = "--build",
            paramLabel = "COMMAND",
            description = "A shell command that builds your estimator in that commit.")
    @Nullable
    String build;

    @Mixin
    Limits limits;

    @Option(
            names = "--bytes-margin",
            paramLabel = "BYTES",
            description = "Rise allowed in what a plugin allocates for each frame (default: 3).")
    double bytesMargin = AllocationGate.USUAL_MORE_BYTES;

    @Option(names = "--limit", paramLabel = "RATIO", description = "Time allowed, over that commit's (default: 1.15).")
    double limit = SpeedGate.USUAL_LIMIT;

    @Option(names = "--rounds", paramLabel = "N", description = "Starts of each side (default: 3).")
    int rounds = SpeedGate.USUAL_ROUNDS;

    @Option(names = "--baseline", paramLabel = "DIR", description = "The accepted figures (default: reports/baseline).")
    @Nullable
    Path baselineFolder;

    @Option(names = "--accept", description = "Make this run's accuracy and allocation the baseline.")
    boolean accept;

    @Option(names = "--only", paramLabel = "GATE", split = ",", description = "Some of accuracy, allocation and speed.")
    Set<Gate> only = EnumSet.noneOf(Gate.class);

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for gate.xml, summary.md and the report (default: target/gate).")
    Path output = Path.of("target/gate");

    @Mixin
    PlanOptions options;

    @Override
    public Integer call() {
        // However this call ends, an earlier verdict must not stand for it.
        writeNoVerdict("has not finished");
        Run run;
        try {
            checkOptions();
            run = gate(options.trackers());
        } catch (RuntimeException e) {
            writeNoVerdict("stopped with an error: " + e.getMessage());
            throw e;
        }
        CheckOutput.write(output, run.withoutSound());
        err().print(Terminal.notices(run.notices()));
        err().flush();
        out().print(Terminal.changes(run));
        CheckOutput.print(out(), run);
        err().println("Wrote " + output.resolve(RunFolder.GATE_XML) + " and summary.md"
                + (accept ? ", and the baseline in " + baseline() : ""));
        return CheckOutput.status(run);
    }

    @Override
    void refused(String why) {
        if (Files.exists(output.resolve(RunFolder.GATE_XML))) {
            writeNoVerdict("was called wrongly: " + why);
        }
    }

    private void writeNoVerdict(String why) {
        CheckOutput.write(
                output,
                Run.of(Origins.ofThisMachine(List.of("pitchbench", "gate")))
                        .plusChecks(List.of(new Check("gate", "the gate", Check.Status.INCONCLUSIVE, why))));
    }

    private void checkOptions() {
        Calls.requireWithin("--limit", limit, 1.01, 100);
        Calls.requireWithin("--rounds", rounds, 2, 100);
        Calls.requireWithin("--margin", limits.marginPoints, 0, 100);
        Calls.requireWithin("--set-margin", limits.setMarginPoints, 0, 100);
        Calls.requireWithin("--cents-margin", limits.centsMargin, 0, 300);
        Calls.requireWithin("--latency-margin", limits.latencyMarginMs, 0, Integer.MAX_VALUE);
        Calls.requireWithin("--stall-limit", limits.stallLimitMs, 0, Integer.MAX_VALUE);
        Calls.requireWithin("--new-failures", limits.newFailures, 0, Integer.MAX_VALUE);
        Calls.requireWithin("--bytes-margin", bytesMargin, 0, Integer.MAX_VALUE);
        refuseIf(
                against == null && (only.contains(Gate.SPEED) || build != null),
                (build == null ? "the speed gate" : "--build") + " needs a commit to compare with",
                "Add --against GIT-REF");
        refuseIf(options.live && !runs(Gate.ACCURACY), "--live is part of the accuracy gate", "Add accuracy to --only");
        refuseIf(
                accept && only.equals(Set.of(Gate.SPEED)),
                "no time is ever stored, so there is none to accept",
                "Leave out --accept");
        refuseIf(
                usesBaseline()
                        && baselineFolder == null
                        && Checkout.root().isPresent()
                        && (!isStandardCall() || (accept && Checkout.isInAnotherRepository())),
                "pitchbench's " + BASELINE + " is for its own estimators on the built-in suite",
                "Add --against GIT-REF, or give your own choice a folder with --baseline DIR");
        refuseIf(
                Cents.checkedTolerance(options.tolerance.cents) != Cents.HIT_LIMIT && usesBaseline(),
                "a baseline holds scores at the usual 50 cents",
                "Use --cents with --against and no baseline");
    }

    private Run gate(Trackers asked) {
        COMMIT_LIMITS.stream()
                .filter(option ->
                        against == null && spec.commandLine().getParseResult().hasMatchedOption(option))
                .forEach(option -> warn(
                        option + " is for --against. A baseline has its own tolerances, and --accept takes a change."));
        try (TrackerRegistry registry = new TrackerRegistry(asked);
                OldSide old = oldSide(asked, registry)) {
            // Our estimators join a comparison unasked, but no change of the user's can make them worse.
            Predicate<String> gated = variant -> asked.entries().isEmpty()
                    || old instanceof OldPitchbench
                    || !registry.ourNames().contains(Arguments.nameOf(variant))
                    || options.variants.stream().map(Arguments::nameOf).anyMatch(Arguments.nameOf(variant)::equals);
            Run run = runs(Gate.ACCURACY)
                    ? accuracy(registry, gated, old)
                    : Run.of(Origins.ofThisMachine(Calls.words(spec)));
            if (runs(Gate.ALLOCATION)) {
                run = run.plusChecks(allocation(registry, gated, old));
            }
            if (old != null) {
                run = (runs(Gate.SPEED) ? withSpeed(run, old) : run).plusChecks(old.doubts());
            }
            refuseIf(run.checks().isEmpty(), "those gates have nothing to check here", "Leave out --only");
            return run;
        }
    }

    private boolean runs(Gate gate) {
        return only.isEmpty() || only.contains(gate);
    }

    /** Whether the call leaves the trackers, the data and the analysis as the main job has them. */
    private boolean usesSuite() {
        return options.isEmpty()
                && options.data.isEmpty()
                && options.analysis.channel == null
                && options.tolerance.cents == Cents.HIT_LIMIT
                && options.analysis.settings().withThreads(1).equals(Settings.DEFAULT);
    }

    private boolean isStandardCall() {
        return usesSuite() && options.data.seed == Plan.USUAL_SEED;
    }

    /** Against a commit, any other call needs no baseline. */
    private boolean usesBaseline() {
        return against == null || baselineFolder != null || accept || isStandardCall();
    }

    private Path baseline() {
        return baselineFolder == null ? Checkout.resolve(BASELINE) : baselineFolder;
    }

    private @Nullable OldSide oldSide(Trackers asked, TrackerRegistry registry) {
        if (against == null) {
            return null;
        }
        err().println("Preparing " + Inputs.printable(against) + ".");
        return build != null || asked.entries().stream().anyMatch(Checkout::isUsers)
                ? new OldUserCode(against, asked, registry, build)
                : OldPitchbench.build(against, asked, registry);
    }

    private Run accuracy(TrackerRegistry registry, Predicate<String> gated, @Nullable OldSide old) {
        err().println("Scoring the estimators.");
        Plan plan = options.gatePlan(
                registry.trackers().stream()
                        .filter(each -> gated.test(each.name()))
                        .toList(),
                usesSuite() ? SuiteBenchmark.testSets() : options.data.testSets(options.analysis),
                output);
        Run run;
        try (Progress progress = Progress.start(err(), "Scoring", 1)) {
            Plan both = old == null ? plan : plan.against(old.trackers());
            Evaluation.Outcome outcome = new Evaluation(both, Calls.words(spec))
                    .showing(options.details, List.of())
                    .run(progress::stepTo);
            run = old == null
                    ? SuiteBenchmark.complete(outcome)
                    : new PairedGate(both, limits).judge(outcome, old.judged(), old.commit(), progress::stepTo);
        }
        if (usesSuite()) {
            run = run.plusChecks(SuiteBenchmark.bounds(plan.variants(), plan.threads()));
        }
        if (!usesBaseline()) {
            return run;
        }
        if (accept) {
            out().print(Terminal.changes(Baseline.check(run, plan.variants(), baseline(), gated, limits)));
            Baseline.accept(run, plan.variants(), baseline());
        }
        return Baseline.check(run, plan.variants(), baseline(), gated, limits);
    }

    private List<Check> allocation(TrackerRegistry registry, Predicate<String> gated, @Nullable OldSide old) {
        List<Check> checks = new ArrayList<>(old == null ? List.of() : old.allocation(bytesMargin));
        List<String> variants =
                registry.estimatorVariants().stream().filter(gated).toList();
        if (usesBaseline() && !variants.isEmpty()) {
            err().println("Counting allocations.");
            AllocationGate gate = new AllocationGate(variants, options.trackers(), baseline());
            if (accept) {
                gate.accept().forEach(out()::println);
            }
            checks.addAll(gate.check(gated));
        }
        return checks;
    }

    private Run withSpeed(Run run, OldSide old) {
        err().println("Timing both commits.");
        try (Progress progress = Progress.start(err(), "Timing", 1)) {
            SpeedGate.Findings found =
                    old.speed(new SpeedGate(limit, rounds, progress::stepTo), options.data.corpora(options.analysis));
            OldAgainstNew diff = run.oldAgainstNew();
            return run.withOldAgainstNew(new OldAgainstNew(
                            old.commit().toString(),
                            old.commit().workingTree(),
                            diff.method(),
                            diff.changes(),
                            found.changes(),
                            diff.recordings()))
                    .plusChecks(found.checks());
        }
    }
}

package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Origins;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.speed.shared.gate.BoxingCheck;
import org.pitchbench.speed.shared.jmh.Case;
import org.pitchbench.speed.shared.jmh.Cases;
import org.pitchbench.speed.shared.jmh.JmhRun;
import org.pitchbench.speed.shared.jmh.Label;
import org.pitchbench.speed.shared.longfile.LateStep;
import org.pitchbench.speed.shared.longfile.LongFiles;
import org.pitchbench.speed.shared.longfile.LongRecording;
import org.pitchbench.speed.shared.longfile.PeerTimes;
import org.pitchbench.speed.shared.longfile.ThreadGain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Times the kernels and the estimators with JMH, or on long files.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SpeedCommand implements Callable<Integer> {
    private static final int STEP_FILE_SECONDS = 600;

    enum Mode {
        JMH,
        PEERS,
        THREADS,
        LONG,
        BOXING
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILTER", description = "Run only the benchmarks that this regular expression finds.")
    List<String> filters = new ArrayList<>();

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = {
                "jmh: the benchmarks (default).",
                "peers: processor time beside Praat's and RAPT's.",
                "threads: one thread against two on one file.",
                "long: an hour in a small heap, and a step after ten minutes.",
                "boxing: whether the JIT keeps vectors off the heap, in many new JVMs."
            })
    Mode mode = Mode.JMH;

    @Mixin
    VariantChoice choice = new VariantChoice();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "A folder for jmh.json, speed.csv and the report.")
    @Nullable
    Path output;

    @Option(names = "--list", description = "jmh: name the benchmarks, and run none.")
    boolean list;

    @Option(names = "--forks", paramLabel = "N", description = "jmh: JVMs for each benchmark (default: 1).")
    int forks = JmhRun.Effort.USUAL.forks();

    @Option(names = "--iteration", paramLabel = "MS", description = "jmh: length of an iteration (default: 150).")
    int iterationMs = JmhRun.Effort.USUAL.iterationMs();

    @Option(
            names = "--corpus",
            paramLabel = "DIR",
            description = "peers, threads: recordings to join (default: generated speech).")
    @Nullable
    Path corpus;

    @Option(names = "--minutes", paramLabel = "N", description = "peers, threads: length of the file (default: 10).")
    int minutes = 10;

    @Option(names = "--rounds", paramLabel = "N", description = "peers, threads: times to run each (default: 3).")
    int rounds = 3;

    @Option(names = "--starts", paramLabel = "N", description = "boxing: JVMs to start (default: 60).")
    int starts = 60;

    @Override
    public Integer call() {
        checkOptions();
        PrintWriter out = spec.commandLine().getOut();
        if (list) {
            cases().forEach(each -> out.println(Label.of(each)));
            return Exit.SUCCESS;
        }
        if (output != null) {
            RunFolder.prepare(output);
        }
        Run empty = Run.of(Origins.ofThisMachine(KernelInUse.name(), Calls.words(spec), Map.of(), Map.of()));
        JmhRun jmh = mode == Mode.JMH ? runJmh() : null;
        Run run =
                jmh == null ? onLongFiles(empty) : empty.withSpeed(jmh.speed()).plusChecks(jmh.failures());

        out.print(Terminal.timings(run));
        out.println("Kernel: " + run.origin().kernel() + ". JDK " + run.origin().jdk() + ". "
                + run.origin().processor() + ".");
        out.flush();
        if (output != null) {
            CheckOutput.write(output, run);
            if (jmh != null) {
                jmh.writeJson(output.resolve(RunFolder.JMH_JSON));
            }
            spec.commandLine().getErr().println("Wrote " + output.resolve(RunFolder.PAGE));
        }
        return CheckOutput.status(run);
    }

    private void checkOptions() {
        Calls.requireWithin("--forks", forks, 1, 100);
        Calls.requireWithin("--iteration", iterationMs, 1, 60_000);
        Calls.requireWithin("--minutes", minutes, 1, 60);
        Calls.requireWithin("--rounds", rounds, 1, 100);
        Calls.requireWithin("--starts", starts, 1, 1000);
        if (mode != Mode.JMH && (list || !filters.isEmpty())) {
            throw new SettingsException("filters and --list are for --mode jmh", "Choose estimators with -e");
        }
        if (corpus != null && mode != Mode.PEERS && mode != Mode.THREADS) {
            throw new SettingsException("--corpus is for --mode peers or threads", "Add one, or leave it out");
        }
    }

    /** Naming estimators and no filter leaves the kernels out. */
    private List<Case> cases() {
        List<Case> cases = Cases.matching(Cases.all(choice.orAllWithPeers()), filters);
        return choice.variants.isEmpty() || !filters.isEmpty()
                ? cases
                : cases.stream().filter(each -> each.variant().isPresent()).toList();
    }

    private JmhRun runJmh() {
        return Benchmarking.run(
                spec.commandLine().getErr(), cases(), choice.jvm(), new JmhRun.Effort(forks, iterationMs));
    }

    private Run onLongFiles(Run run) {
        try (TrackerRegistry registry = choice.registry()) {
            return onLongFiles(run, registry, mode == Mode.THREADS ? choice.orStandard() : choice.orAll());
        }
    }

    private Run onLongFiles(Run run, TrackerRegistry registry, List<String> variants) {
        List<Estimator> estimators = variants.stream().map(registry::estimator).toList();
        int steps = switch (mode) {
            case PEERS -> rounds * (variants.size() + PeerTimes.PEERS.size());
            case THREADS -> rounds * variants.size() * 2;
            case BOXING -> starts;
            default -> variants.size();
        };
        try (Progress progress = Progress.start(spec.commandLine().getErr(), "Timing", steps)) {
            return switch (mode) {
                case PEERS -> run.withSpeed(PeerTimes.measure(registry, variants, recording(), rounds, progress::step));
                case THREADS -> ThreadGain.addTo(run, estimators, recording(), rounds, progress::step);
                case BOXING -> run.plusChecks(BoxingCheck.check(variants, choice.jvm(), starts, progress::step));
                default ->
                    run.plusChecks(LongFiles.check(variants, choice.jvm(), progress::step))
                            .plusChecks(estimators.stream()
                                    .map(new LateStep(STEP_FILE_SECONDS)::check)
                                    .toList());
            };
        }
    }

    private LongRecording recording() {
        return corpus == null
                ? LongRecording.generated(60 * minutes)
                : LongRecording.of(Corpora.open(corpus), 60 * minutes);
    }
}

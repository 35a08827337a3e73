package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Origins;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.speed.shared.Benchmarks;
import org.pitchbench.speed.shared.LongRuns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Times the kernels and the estimators with JMH, or on long files.", sortOptions = false)
final class SpeedCommand extends Subcommand {

    enum Mode {
        JMH,
        PEERS,
        THREADS,
        LONG,
        BOXING
    }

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

    @Mixin
    JmhOptions timing = new JmhOptions();

    /** Only the options that JMH can follow. */
    private final AnalysisOptions analysis = new AnalysisOptions();

    @Option(names = "--min", paramLabel = "HZ", description = "jmh: lowest F0 (with neither end given: 50).")
    void setMinHz(double hz) {
        analysis.minHz = hz;
    }

    @Option(names = "--max", paramLabel = "HZ", description = "jmh: highest F0 (with neither end given: 600).")
    void setMaxHz(double hz) {
        analysis.maxHz = hz;
    }

    @Option(names = "--hop", paramLabel = "MS", description = "jmh: step between frames (default: 10).")
    void setHopMs(double ms) {
        analysis.hopMs = ms;
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "A folder for jmh.json, speed.csv and the report.")
    @Nullable
    Path output;

    @Option(names = "--list", description = "jmh: name the benchmarks, and run none.")
    boolean list;

    @Option(names = "--forks", paramLabel = "N", description = "jmh: JVMs for each benchmark (default: 1).")
    int forks = 1;

    @Option(names = "--iteration", paramLabel = "MS", description = "jmh: length of an iteration (default: 100).")
    int iterationMs = Benchmarks.USUAL_ITERATION_MS;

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
        PrintWriter out = out();
        if (list) {
            benchmarks().labels().forEach(out::println);
            return Exit.SUCCESS;
        }
        if (output != null) {
            RunFolder.prepare(output);
        }
        Run empty = Run.of(Origins.ofThisMachine(Calls.words(spec)));
        Benchmarks.Results jmh =
                mode == Mode.JMH ? benchmarks().run(choice.trackers(), forks, iterationMs, err()::println) : null;
        Run run =
                jmh == null ? onLongFiles(empty) : empty.withSpeed(jmh.speed()).plusChecks(jmh.failures());

        out.print(Terminal.timings(run));
        out.println("Kernel: " + run.origin().kernel() + ". JDK " + run.origin().jdk() + ". "
                + run.origin().processor() + ".");
        out.flush();
        if (output != null) {
            CheckOutput.write(output, run);
            if (jmh != null) {
                jmh.jsonWriter().accept(output.resolve(RunFolder.JMH_JSON));
            }
            err().println("Wrote " + output.resolve(RunFolder.PAGE));
        }
        return CheckOutput.status(run);
    }

    private void checkOptions() {
        Calls.requireWithin("--forks", forks, 1, 100);
        Calls.requireWithin("--iteration", iterationMs, 1, 60_000);
        Calls.requireWithin("--minutes", minutes, 1, 60);
        Calls.requireWithin("--rounds", rounds, 1, 100);
        Calls.requireWithin("--starts", starts, 1, 1000);
        boolean jmh = mode == Mode.JMH;
        refuseIf(
                !jmh && (list || !filters.isEmpty()),
                "filters and --list are for --mode jmh",
                "Choose estimators with -e");
        refuseIf(!jmh && hasScenario(), "a rate, range, hop or block is for --mode jmh", "Leave it out");
        refuseIf(
                corpus != null && mode != Mode.PEERS && mode != Mode.THREADS,
                "--corpus is for --mode peers or threads",
                "Add one, or leave it out");
    }

    private boolean hasScenario() {
        return !timing.isEmpty() || !analysis.settings().withThreads(1).equals(Settings.DEFAULT);
    }

    /** Naming estimators or how to run them, and no filter, leaves the kernels out. */
    private Benchmarks benchmarks() {
        boolean withKernels = (choice.variants.isEmpty() && !hasScenario()) || !filters.isEmpty();
        return timing.benchmarks(choice.orAllWithPeers(), withKernels, filters, analysis);
    }

    private Run onLongFiles(Run run) {
        List<String> variants = switch (mode) {
            case THREADS -> choice.orStandard();
            case PEERS -> choice.trackersOrAll();
            default -> choice.orAll();
        };
        Optional<Corpus> joined = Optional.ofNullable(corpus).map(Corpora::open);
        try (Progress progress = Progress.start(err(), "Timing", 1)) {
            LongRuns runs = new LongRuns(variants, choice.trackers(), progress::stepTo);
            return switch (mode) {
                case PEERS -> runs.peers(run, joined, 60 * minutes, rounds);
                case THREADS -> runs.threads(run, joined, 60 * minutes, rounds);
                case BOXING -> runs.boxing(run, starts);
                default -> runs.longFiles(run);
            };
        }
    }
}

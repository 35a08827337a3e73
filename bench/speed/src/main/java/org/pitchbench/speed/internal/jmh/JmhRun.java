package org.pitchbench.speed.internal.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.internal.support.Jvm;

/** Benchmarks that have run, each in JVMs of its own. One that fails is listed, and the others go on. */
public final class JmhRun {
    /**
     * How long to measure.
     *
     * @param forksForTargets the forks of a case that is a side of a ratio with a target, if that is more
     */
    public record Effort(int forks, int forksForTargets, int iterationMs) {

        /** The cases in the order that they run: each gets one fork in turn, so that no slow spell falls on all of one's. */
        public List<Case> schedule(List<Case> cases) {
            Set<Label> judged = Ratios.withTargets(cases.stream().map(Label::of).toList());
            return IntStream.range(0, Math.max(forks, forksForTargets))
                    .boxed()
                    .flatMap(round -> cases.stream().filter(each -> round < forks || judged.contains(Label.of(each))))
                    .toList();
        }
    }

    private static final int SMALLEST_OBJECT_BYTES = 16;
    private static final int ITERATIONS = 4;

    /** {@link WarmUp} has compiled the kernel. These compile JMH's loop around it, again after that loop's first exit. */
    private static final int WARM_UP_ITERATIONS = 2;

    /** A whole estimator has far more code for the JIT to compile than a kernel. */
    private static final int ESTIMATOR_WARM_UP_ITERATIONS = 20;

    /** But not for the JDK's and JMH's own start-up code, which would add a sixth to each fork. */
    private static final String[] WAIT_FOR_THE_JIT = Stream.concat(
                    Stream.of("-Xbatch", "-XX:CompileCommand=quiet"),
                    Stream.of("java", "sun", "jdk.internal", "org.openjdk.jmh")
                            .map(name -> "-XX:CompileCommand=BackgroundCompilation," + name + ".*::*,true"))
            .toArray(String[]::new);

    private final Map<Label, Forks> results = new LinkedHashMap<>();
    private final List<Check> failures = new ArrayList<>();

    private JmhRun() {}

    /** A case that fails gets no further forks. */
    public static JmhRun of(List<Case> cases, Jvm jvm, Effort effort, Consumer<Label> starting) {
        JmhRun run = new JmhRun();
        Set<Label> started = new HashSet<>();
        for (Case each : effort.schedule(cases)) {
            Label label = Label.of(each);
            if (started.add(label) || run.results.containsKey(label)) {
                starting.accept(label);
                run.fork(each, label, jvm, TimeValue.milliseconds(effort.iterationMs()));
            }
        }
        return run;
    }

    private void fork(Case each, Label label, Jvm jvm, TimeValue iteration) {
        boolean isEstimator = each.variant().isPresent();
        // An estimator's rarer methods are compiled late, and waiting for them would count as its time.
        Jvm fork = isEstimator ? jvm : jvm.with(WAIT_FOR_THE_JIT);
        try {
            RunResult result = Jmh.run(each.options()
                    .forks(1)
                    .jvmArgs(fork.options().toArray(String[]::new))
                    .warmupIterations(isEstimator ? ESTIMATOR_WARM_UP_ITERATIONS : WARM_UP_ITERATIONS)
                    .warmupTime(iteration)
                    .measurementIterations(ITERATIONS)
                    .measurementTime(iteration)
                    .addProfiler(WarmUp.class)
                    .addProfiler(GCProfiler.class));
            results.computeIfAbsent(label, unused -> new Forks()).add(result);
        } catch (RunnerException e) {
            results.remove(label);
            failures.add(new Check(
                    "benchmarks", label.toString(), Check.Status.FAILED, "could not be timed: " + Jmh.cause(e)));
        }
    }

    public List<Check> failures() {
        return List.copyOf(failures);
    }

    public Speed speed() {
        List<Speed.Timing> timings = new ArrayList<>();
        Map<Label, double[][]> scores = new LinkedHashMap<>();
        results.forEach((label, forks) -> {
            RunResult result = forks.asOneRun();
            Result<?> time = result.getPrimaryResult();
            Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
            timings.add(new Speed.Timing(
                    label.topic().title(),
                    label.subject(),
                    label.size(),
                    time.getScore(),
                    time.getScoreError(),
                    label.topic().unit(),
                    allocated == null ? Double.NaN : ownBytes(allocated.getScore())));
            scores.put(label, forks.scores());
        });
        return new Speed(timings, Ratios.of(scores));
    }

    /** JMH's own few kilobytes an iteration are spread over the operations, and come to less than an object each. */
    private static double ownBytes(double bytesPerOperation) {
        return bytesPerOperation < SMALLEST_OBJECT_BYTES ? 0 : bytesPerOperation;
    }

    /** JMH's own output. */
    public void writeJson(Path file) {
        WholeFile.writeBytes(file, out -> {
            PrintStream printer = new PrintStream(out, false, UTF_8);
            ResultFormatFactory.getInstance(ResultFormatType.JSON, printer)
                    .writeOut(results.values().stream().map(Forks::asOneRun).toList());
            printer.flush();
        });
    }
}

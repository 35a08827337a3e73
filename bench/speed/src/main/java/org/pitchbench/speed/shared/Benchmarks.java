package org.pitchbench.speed.shared;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.internal.jmh.Case;
import org.pitchbench.speed.internal.jmh.Cases;
import org.pitchbench.speed.internal.jmh.JmhRun;
import org.pitchbench.speed.internal.jmh.Label;
import org.pitchbench.speed.internal.support.Jvm;

/** A choice of JMH benchmarks. */
public final class Benchmarks {
    public static final int USUAL_ITERATION_MS = 150;

    /** Several forks where a ratio is judged, and one elsewhere, keep the main job within minutes. */
    private static final JmhRun.Effort USUAL = new JmhRun.Effort(1, 3, USUAL_ITERATION_MS);

    /** What they measured, a failed check for each that could not run, and what writes JMH's own output to a file. */
    public record Results(Speed speed, List<Check> failures, Consumer<Path> jsonWriter) {}

    private final List<Case> cases;

    /** These variants as whole estimators, and perhaps the kernels: those that a filter finds, if there is one. */
    public Benchmarks(List<String> variants, boolean withKernels, List<String> filters) {
        cases = Cases.matching(Cases.all(variants), filters).stream()
                .filter(each -> withKernels || each.variant().isPresent())
                .toList();
    }

    public List<String> labels() {
        return cases.stream().map(each -> Label.of(each).toString()).toList();
    }

    /** With the main job's effort. {@code log} gets a line as each fork starts. */
    public Results run(Trackers plugins, Consumer<String> log) {
        return run(plugins, USUAL, log);
    }

    public Results run(Trackers plugins, int forks, int iterationMs, Consumer<String> log) {
        return run(plugins, new JmhRun.Effort(forks, forks, iterationMs), log);
    }

    private Results run(Trackers plugins, JmhRun.Effort effort, Consumer<String> log) {
        int all = effort.schedule(cases).size();
        int[] started = {0};
        JmhRun run = JmhRun.of(
                cases,
                Jvm.likeThis(plugins),
                effort,
                label -> log.accept("Timing " + ++started[0] + "/" + all + ": " + label));
        return new Results(run.speed(), run.failures(), run::writeJson);
    }
}

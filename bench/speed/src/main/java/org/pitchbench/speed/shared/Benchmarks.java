package org.pitchbench.speed.shared;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Settings;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.internal.jmh.Case;
import org.pitchbench.speed.internal.jmh.Cases;
import org.pitchbench.speed.internal.jmh.JmhRun;
import org.pitchbench.speed.internal.jmh.Label;
import org.pitchbench.speed.internal.support.Jvm;
import org.pitchbench.speed.internal.support.Scenario;

/** A choice of JMH benchmarks. */
public final class Benchmarks {
    public static final int USUAL_ITERATION_MS = 100;

    /** Several forks where a ratio is judged, and one elsewhere, keep the main job within minutes. */
    private static final JmhRun.Effort USUAL = new JmhRun.Effort(1, 3, USUAL_ITERATION_MS);

    /** What they measured, a failed check for each that could not run, and what writes JMH's own output to a file. */
    public record Results(Speed speed, List<Check> failures, Consumer<Path> jsonWriter) {}

    private final List<Case> cases;

    /**
     * These variants as whole estimators, and perhaps the kernels: those that a filter finds, if there is one.
     *
     * @param settings with neither end of a range, the range is that of speech
     * @param blockMs null to track whole recordings
     */
    public Benchmarks(
            List<String> variants,
            boolean withKernels,
            List<String> filters,
            @Nullable Integer rateHz,
            Settings settings,
            @Nullable Double blockMs) {
        Scenario usual = Scenario.USUAL;
        Settings ranged = settings.hasMinHz() || settings.hasMaxHz()
                ? settings.withThreads(1)
                : usual.settings().withHopMs(settings.hopMs());
        Scenario scenario = new Scenario(rateHz == null ? usual.rateHz() : rateHz, ranged, blockMs);
        cases = Cases.matching(Cases.all(variants), filters).stream()
                .filter(each -> withKernels || each.variant().isPresent())
                .map(each -> each.in(scenario))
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

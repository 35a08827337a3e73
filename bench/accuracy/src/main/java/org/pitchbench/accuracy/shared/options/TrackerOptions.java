package org.pitchbench.accuracy.shared.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import picocli.CommandLine.Option;

/** The options that choose trackers in any language. */
public class TrackerOptions extends EstimatorOptions {
    @Option(
            names = "--python",
            paramLabel = "[NAME=]FILE.py",
            description = "A Python file with a function track(samples, rate, fmin, fmax, hop), as an estimator named"
                    + " after the file. Repeatable.")
    List<String> pythonFiles = new ArrayList<>();

    @Option(
            names = "--worker",
            paramLabel = "NAME=COMMAND",
            description = "A long-lived program that speaks the worker protocol. Repeatable.")
    List<String> workers = new ArrayList<>();

    @Option(
            names = "--command",
            paramLabel = "NAME=TEMPLATE",
            description = "A program to run on each recording, without a shell. The template may hold {input},"
                    + " {output}, {min}, {max} and {hop}. Repeatable.")
    List<String> commands = new ArrayList<>();

    @Option(
            names = "--depends",
            paramLabel = "NAME=PATH",
            description = "A file or folder that a command or worker is made of. Its tracks are then cached until one"
                    + " of these changes. Repeatable.")
    List<String> dependencies = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each recording (default: 60, plus ten times its length).")
    @Nullable
    Double limitSeconds;

    @Override
    public Trackers trackers() {
        Trackers trackers =
                and(super.trackers(), pythonFiles, text -> file(Kind.PYTHON, "--python NAME=FILE.py", text));
        trackers = and(trackers, workers, text -> named(Kind.WORKER, "--worker NAME=COMMAND", text));
        trackers = and(trackers, commands, text -> named(Kind.COMMAND, "--command NAME=TEMPLATE", text));
        trackers = and(trackers, dependencies, text -> named(Kind.DEPENDS, "--depends NAME=PATH", text));
        return limitSeconds == null ? trackers : trackers.withTimeLimitSeconds(limitSeconds);
    }
}

package org.pitchbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import picocli.CommandLine.Option;

/** The options that bring the user's own estimators, in any language, for {@code -e} to name. */
class OwnEstimatorOptions extends PluginOptions {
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
            names = {"--time-limit", "--timeout"},
            paramLabel = "SECONDS",
            description = "For each recording (default: 60, plus ten times its length).")
    @Nullable
    Double limitSeconds;

    /** Whether none of these options brings an estimator. */
    boolean isEmpty() {
        return plugins.isEmpty() && pythonFiles.isEmpty() && workers.isEmpty();
    }

    @Override
    Trackers addTo(Trackers others) {
        Trackers trackers = super.addTo(others);
        for (String file : pythonFiles) {
            trackers = trackers.and(file(Kind.PYTHON, "--python NAME=FILE.py", file));
        }
        for (String worker : workers) {
            trackers = trackers.and(named(Kind.WORKER, "--worker NAME=COMMAND", worker));
        }
        return limitSeconds == null ? trackers : trackers.withTimeLimitSeconds(limitSeconds);
    }
}

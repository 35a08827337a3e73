package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.tracker.Trackers;
import picocli.CommandLine.Option;

/** The options that say which estimators are scored. */
final class TrackerOptions {
    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "A variant, a grid such as warp:slope-step=0.5|1|2, or praat, rapt or swipe"
                    + " (default: every estimator). Repeatable.")
    List<String> variants = new ArrayList<>();

    @Option(names = "--plugin", paramLabel = "JAR", description = "A jar of estimators. Repeatable.")
    List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--tracks",
            paramLabel = "NAME=DIR",
            description = "Finished tracks: name.csv for each recording, in DIR or DIR/CORPUS. Repeatable.")
    List<String> tracks = new ArrayList<>();

    @Option(
            names = "--command",
            paramLabel = "NAME=TEMPLATE",
            description = "A program to run on each recording, without a shell. The template may hold {input},"
                    + " {output}, {min}, {max} and {hop}. Repeatable.")
    List<String> commands = new ArrayList<>();

    @Option(
            names = {"--time-limit", "--timeout"},
            paramLabel = "SECONDS",
            description = "For each recording (default: 60, plus ten times its length).")
    @Nullable
    Double limitSeconds;

    boolean isEmpty() {
        return variants.isEmpty() && plugins.isEmpty() && tracks.isEmpty() && commands.isEmpty();
    }

    Trackers trackers() {
        List<Trackers.Entry> entries = new ArrayList<>();
        plugins.forEach(jar -> entries.add(new Trackers.Entry(Trackers.Kind.PLUGIN, "", jar.toString())));
        tracks.forEach(pair -> entries.add(named(Trackers.Kind.TRACKS, "--tracks NAME=DIR", pair)));
        commands.forEach(pair -> entries.add(named(Trackers.Kind.COMMAND, "--command NAME=TEMPLATE", pair)));
        Trackers trackers = Trackers.of(variants.toArray(String[]::new));
        for (Trackers.Entry entry : entries) {
            trackers = trackers.and(entry);
        }
        return limitSeconds == null ? trackers : trackers.withTimeLimitSeconds(limitSeconds);
    }

    private static Trackers.Entry named(Trackers.Kind kind, String form, String pair) {
        int equals = pair.indexOf('=');
        if (equals < 0
                || pair.substring(0, equals).isBlank()
                || pair.substring(equals + 1).isBlank()) {
            throw new SettingsException("'" + pair + "' lacks a name or a value", "Write " + form);
        }
        return new Trackers.Entry(kind, pair.substring(0, equals).strip(), pair.substring(equals + 1));
    }
}

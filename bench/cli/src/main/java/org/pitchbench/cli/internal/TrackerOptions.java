package org.pitchbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import picocli.CommandLine.Option;

/** The options that say which estimators are scored. */
final class TrackerOptions extends OwnEstimatorOptions {
    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "A variant, a grid such as warp:slope-step=0.5|1|2, or a peer such as praat or swiftf0"
                    + " (default: every estimator). Repeatable.")
    List<String> variants = new ArrayList<>();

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
            names = "--depends",
            paramLabel = "NAME=PATH",
            description = "A file or folder that a command or worker is made of. Its tracks are then cached until one"
                    + " of these changes. Repeatable.")
    List<String> dependencies = new ArrayList<>();

    @Override
    boolean isEmpty() {
        return super.isEmpty() && variants.isEmpty() && tracks.isEmpty() && commands.isEmpty();
    }

    @Override
    Trackers trackers() {
        Trackers trackers = addTo(Trackers.of(variants.toArray(String[]::new)));
        for (String pair : tracks) {
            trackers = trackers.and(named(Kind.TRACKS, "--tracks NAME=DIR", pair));
        }
        for (String pair : commands) {
            trackers = trackers.and(named(Kind.COMMAND, "--command NAME=TEMPLATE", pair));
        }
        for (String pair : dependencies) {
            trackers = trackers.and(named(Kind.DEPENDS, "--depends NAME=PATH", pair));
        }
        return trackers;
    }
}

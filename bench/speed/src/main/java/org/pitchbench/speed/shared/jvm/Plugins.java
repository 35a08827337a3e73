package org.pitchbench.speed.shared.jvm;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.tracker.Trackers;

/** Carries a call's plugins into the JVMs that it starts. */
public final class Plugins {
    private static final String PROPERTY = "pitchbench.plugins";

    private Plugins() {}

    /** Each plugin as {@code LABEL=PATH}, where the label may be empty. */
    static String option(Trackers asked) {
        return asked.entries().stream()
                .filter(entry -> entry.kind() == Trackers.Kind.PLUGIN)
                .map(entry -> entry.name() + "=" + Path.of(entry.value()).toAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator, "-D" + PROPERTY + "=", ""));
    }

    /** The estimators that the JVM which started this one could see. */
    public static TrackerRegistry registry() {
        Trackers asked = Trackers.of();
        for (String plugin : System.getProperty(PROPERTY, "").split(File.pathSeparator, -1)) {
            int equals = plugin.indexOf('=');
            if (equals >= 0) {
                asked = asked.andPlugin(plugin.substring(0, equals), Path.of(plugin.substring(equals + 1)));
            }
        }
        return new TrackerRegistry(asked);
    }
}

package org.pitchbench.speed.shared.jvm;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.accuracy.shared.tracker.TimeLimit;

/** Carries a call's plugins into the JVMs that it starts. */
public final class Plugins {
    private static final String PROPERTY = "pitchbench.plugins";

    private Plugins() {}

    static String option(List<Path> plugins) {
        return plugins.stream()
                .map(plugin -> plugin.toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator, "-D" + PROPERTY + "=", ""));
    }

    /** The estimators that the JVM which started this one could see. */
    public static Catalog catalog() {
        List<Path> plugins = Arrays.stream(System.getProperty(PROPERTY, "").split(File.pathSeparator, -1))
                .filter(place -> !place.isEmpty())
                .map(Path::of)
                .toList();
        return new Catalog(plugins, TimeLimit.DEFAULT);
    }
}

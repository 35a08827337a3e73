package org.pitchbench.cli.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Entry;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.Estimator;
import picocli.CommandLine.Option;

/** The option that brings the user's estimators into this process. {@link OwnEstimatorOptions} adds workers. */
class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "[LABEL=]JAR",
            description = "A jar of estimators. With a label it has a class loader of its own, and they are named"
                    + " LABEL/name. Repeatable.")
    List<String> plugins = new ArrayList<>();

    /** What these options bring. */
    Trackers trackers() {
        return addTo(Trackers.of());
    }

    Trackers addTo(Trackers others) {
        Trackers trackers = others;
        for (String plugin : plugins) {
            trackers = trackers.and(file(Kind.PLUGIN, "--plugin LABEL=JAR", plugin));
        }
        return trackers;
    }

    final Catalog catalog() {
        return new Catalog(trackers());
    }

    /** The variant given; or else the one estimator that the user brought; or else the standard one. */
    static String variant(@Nullable String given, Catalog catalog) {
        if (given != null) {
            return given;
        }
        List<String> own = new ArrayList<>(catalog.pluginNames());
        own.addAll(catalog.workerNames());
        if (own.size() > 1) {
            throw new SettingsException(
                    "there are several estimators to choose from: " + String.join(", ", own), "Name one with -e");
        }
        return own.isEmpty() ? Estimator.standard().variant() : own.get(0);
    }

    /** That variant, for a command that can only use an estimator in this process. */
    final Estimator estimator(@Nullable String given) {
        try (Catalog catalog = catalog()) {
            return catalog.estimator(variant(given, catalog));
        }
    }

    /** A path, which may have a name and an equals sign before it. A file that exists is never taken for those. */
    static Entry file(Kind kind, String form, String text) {
        try {
            boolean bare = !text.matches("[^/\\\\=]*=.*") || Files.exists(Path.of(text));
            return bare ? new Entry(kind, "", Path.of(text).toString()) : named(kind, form, text);
        } catch (InvalidPathException e) {
            throw new SettingsException("'" + text + "' is not a path", "Write " + form);
        }
    }

    static Entry named(Kind kind, String form, String pair) {
        int equals = pair.indexOf('=');
        if (equals < 0
                || pair.substring(0, equals).isBlank()
                || pair.substring(equals + 1).isBlank()) {
            throw new SettingsException("'" + pair + "' lacks a name or a value", "Write " + form);
        }
        return new Entry(kind, pair.substring(0, equals).strip(), pair.substring(equals + 1));
    }
}

package org.pitchbench.accuracy.shared.options;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Entry;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.Estimator;
import picocli.CommandLine.Option;

/** The options that choose estimators to run in this process. */
public class EstimatorOptions implements Serializable {
    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "Such as yin, warp:max-slope=0, or a peer such as praat. Where several can run, it is"
                    + " repeatable, and may be a grid such as warp:slope-step=0.5|1|2.")
    public List<String> variants = new ArrayList<>();

    @Option(
            names = "--plugin",
            paramLabel = "[LABEL=]JAR",
            description = "A jar of estimators. With a label it has a class loader of its own, and they are named"
                    + " LABEL/name. Repeatable.")
    List<String> plugins = new ArrayList<>();

    /** What these options ask for. */
    public Trackers trackers() {
        return and(
                Trackers.of(variants.toArray(String[]::new)),
                plugins,
                text -> file(Kind.PLUGIN, "--plugin LABEL=JAR", text));
    }

    public final TrackerRegistry registry() {
        return new TrackerRegistry(trackers());
    }

    public final boolean isEmpty() {
        return trackers().entries().isEmpty();
    }

    /** For a command that takes one estimator: the one that the call names or brings, or else the usual one. */
    public final Estimator estimator(String usual) {
        try (TrackerRegistry registry = registry()) {
            return registry.estimator(registry.onlyVariant(usual));
        }
    }

    static Trackers and(Trackers trackers, List<String> values, Function<String, Entry> entry) {
        return values.stream().map(entry).reduce(trackers, Trackers::and, (first, second) -> second);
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

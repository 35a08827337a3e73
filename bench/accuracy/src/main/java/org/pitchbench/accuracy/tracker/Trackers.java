package org.pitchbench.accuracy.tracker;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitchbench.engine.Estimator;

/**
 * The trackers of a comparison, in the terms of the command's options. Nothing is loaded or started until the
 * comparison runs. With no variant, command or folder, every built-in estimator takes part. Immutable.
 */
public final class Trackers {
    /** How a tracker is given. Later releases may add kinds. */
    public enum Kind {
        VARIANT,
        PLUGIN,
        TRACKS,
        COMMAND,
        PYTHON,
        WORKER,
        DEPENDS
    }

    /**
     * One option.
     *
     * @param name empty where the value gives the name; for a plugin, its label
     */
    public record Entry(Kind kind, String name, String value) {}

    private final List<Entry> entries;
    private final List<Estimator> estimators;
    private final OptionalDouble timeLimitSeconds;
    private final Path folder;
    private final Map<String, String> variables;

    private Trackers(
            List<Entry> entries,
            List<Estimator> estimators,
            OptionalDouble timeLimitSeconds,
            Path folder,
            Map<String, String> variables) {
        this.entries = entries;
        this.estimators = estimators;
        this.timeLimitSeconds = timeLimitSeconds;
        this.folder = folder;
        this.variables = variables;
    }

    /** Variants such as {@code yin} or {@code praat}, or grids such as {@code yin:frame=40|60}. */
    public static Trackers of(String... variants) {
        return new Trackers(
                Arrays.stream(variants)
                        .map(variant -> new Entry(Kind.VARIANT, "", variant))
                        .toList(),
                List.of(),
                OptionalDouble.empty(),
                Path.of(""),
                Map.of());
    }

    /** Adds an estimator that you made in code, named by its variant. Its tracks are never cached. */
    public Trackers and(Estimator estimator) {
        return new Trackers(
                entries,
                Stream.concat(estimators.stream(), Stream.of(estimator)).toList(),
                timeLimitSeconds,
                folder,
                variables);
    }

    /** Adds a jar or a folder of classes. Its estimators all take part, unless a variant names one of them. */
    public Trackers andPlugin(Path jar) {
        return and(new Entry(Kind.PLUGIN, "", jar.toString()));
    }

    /** The same in the class loader of a label, where each estimator is named {@code label/name}. */
    public Trackers andPlugin(String label, Path jar) {
        return and(new Entry(Kind.PLUGIN, label, jar.toString()));
    }

    /** Adds the function {@code track} of a Python file, as an estimator named after the file. */
    public Trackers andPython(Path file) {
        return and(new Entry(Kind.PYTHON, "", file.toString()));
    }

    /** Adds a long-lived program that speaks the worker protocol. */
    public Trackers andWorker(String name, String command) {
        return and(new Entry(Kind.WORKER, name, command));
    }

    /** Declares a file or folder that a command or worker is made of. With all declared, its tracks can be cached. */
    public Trackers andDependency(String name, Path place) {
        return and(new Entry(Kind.DEPENDS, name, place.toString()));
    }

    /** Adds finished tracks: {@code name.csv} for each recording, in the folder or in a subfolder for each corpus. */
    public Trackers andTracks(String name, Path tracks) {
        return and(new Entry(Kind.TRACKS, name, tracks.toString()));
    }

    /** Adds a program that runs once for each recording, such as {@code my-tracker {input} {output}}. */
    public Trackers andCommand(String name, String template) {
        return and(new Entry(Kind.COMMAND, name, template));
    }

    /** Adds an option of any kind. */
    public Trackers and(Entry entry) {
        return new Trackers(
                Stream.concat(entries.stream(), Stream.of(entry)).toList(),
                estimators,
                timeLimitSeconds,
                folder,
                variables);
    }

    /** Sets the time allowed for each recording, in place of a minute plus ten times its length. */
    public Trackers withTimeLimitSeconds(double seconds) {
        return new Trackers(entries, estimators, OptionalDouble.of(seconds), folder, variables);
    }

    /**
     * Starts commands, workers and Python files in this folder, in place of the current one. A program given by a
     * relative path, such as {@code ./run.sh}, is looked for there. The paths of other options are not affected.
     */
    public Trackers inFolder(Path newFolder) {
        return new Trackers(entries, estimators, timeLimitSeconds, newFolder, variables);
    }

    /** Starts commands, workers and Python files with these environment variables, over those of this process. */
    public Trackers withVariables(Map<String, String> newVariables) {
        return new Trackers(entries, estimators, timeLimitSeconds, folder, Map.copyOf(newVariables));
    }

    /** The variables that programs get over those of this process. */
    public Map<String, String> variables() {
        return variables;
    }

    /** Where programs start; the empty path for the current folder. */
    public Path folder() {
        return folder;
    }

    /** The options, in the order given. */
    public List<Entry> entries() {
        return entries;
    }

    /** The estimators that were made in code. */
    public List<Estimator> estimators() {
        return estimators;
    }

    /** Empty for the usual limit. */
    public OptionalDouble timeLimitSeconds() {
        return timeLimitSeconds;
    }
}

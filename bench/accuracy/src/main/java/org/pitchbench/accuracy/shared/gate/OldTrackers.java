package org.pitchbench.accuracy.shared.gate;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.gate.AccuracyChecks;
import org.pitchbench.accuracy.internal.gate.Redirection;
import org.pitchbench.accuracy.internal.tracker.CommandWords;
import org.pitchbench.accuracy.internal.tracker.PluginSet;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Entry;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.process.Programs;
import org.pitchbench.scores.shared.Check;

/** A user's trackers as another commit of their repository has them. That commit is built aside, until this is closed. */
public final class OldTrackers implements AutoCloseable {
    /** The value of a variant's parameter, which may be a file such as a model. */
    private static final Pattern VALUE = Pattern.compile("(?<==)[^,]+");

    private final TempFolder temporary = new TempFolder();
    private final OldCommit commit;
    private final Trackers asked;
    private final Redirection redirection;
    private final Trackers trackers;

    /**
     * Checks the commit out. A tracker that it lacks altogether is left out.
     *
     * @param here the folder of the call
     * @param build a command for the shell, to run in the old commit's copy of that folder, or else at its top
     */
    public OldTrackers(OldCommit commit, Path here, Trackers asked, @Nullable String build) {
        this.commit = commit;
        this.asked = asked;
        this.redirection = new Redirection(commit.repository(), temporary.file("old"), here);
        try {
            if (asked.entries().stream().noneMatch(this::isInside)) {
                throw new SettingsException(
                        "nothing that is gated lies in " + commit.repository()
                                + ", so both commits would run the same code",
                        "Name your estimator with --plugin, --python, --worker or --command, in its own repository");
            }
            commit.checkOut(temporary.file("old"));
            Path there = redirection.of(here);
            // A build of an estimator that is not there yet could only fail.
            if (build != null
                    && !asked.entries().stream().filter(this::isInside).allMatch(this::isNew)) {
                if (!Files.isDirectory(there)) {
                    throw new SettingsException(
                            "commit " + commit + " lacks the working folder",
                            "Call the gate from the top of the repository");
                }
                commit.build(
                        redirection.isInside(here) ? there : temporary.file("old"),
                        File.separatorChar == '/' ? List.of("sh", "-c", build) : List.of("cmd", "/c", build));
            }
            Trackers old =
                    Trackers.of().inFolder(there).withVariables(redirection.environment(temporary.file("guard")));
            for (Entry entry : asked.entries()) {
                if (entry.kind() != Kind.VARIANT && entry.kind() != Kind.DEPENDS && !isNew(entry)) {
                    old = old.and(new Entry(entry.kind(), entry.name(), moved(entry)));
                }
            }
            trackers = asked.timeLimitSeconds().isPresent()
                    ? old.withTimeLimitSeconds(asked.timeLimitSeconds().getAsDouble())
                    : old;
        } catch (RuntimeException e) {
            temporary.close();
            throw e;
        }
    }

    /** A command may find its code through the working folder, as {@code python -m mine} does, so it counts as inside. */
    private boolean isInside(Entry entry) {
        return entry.kind() == Kind.COMMAND
                || entry.kind() == Kind.WORKER
                || !files(entry).isEmpty();
    }

    /** What an option names in the repository. */
    private List<Path> files(Entry entry) {
        Stream<String> words = switch (entry.kind()) {
            case PLUGIN, PYTHON, TRACKS -> Stream.of(entry.value());
            case COMMAND, WORKER -> CommandWords.split(entry.value()).stream();
            case VARIANT -> VALUE.matcher(entry.value()).results().map(MatchResult::group);
            case DEPENDS -> Stream.of();
        };
        return words.flatMap(word -> redirection.named(word).stream())
                .filter(redirection::isInside)
                .toList();
    }

    /** What a build makes may only lack that build. So a jar is new only if the commit has none of its estimators. */
    private boolean isNew(Entry entry) {
        List<Path> files = files(entry);
        if (files.isEmpty() || files.stream().map(redirection::of).anyMatch(Files::exists)) {
            return false;
        }
        List<String> classes = entry.kind() == Kind.PLUGIN ? PluginSet.declaredClasses(files.get(0)) : List.of();
        return classes.isEmpty()
                ? files.stream().allMatch(commit::isSource)
                : classes.stream().noneMatch(commit::declares) && isAnother(entry);
    }

    /** A class that was renamed is no new estimator, so each that the commit registers must be among those given. */
    private boolean isAnother(Entry plugin) {
        List<String> given = asked.entries().stream()
                .filter(entry -> entry.kind() == Kind.PLUGIN && !entry.equals(plugin))
                .flatMap(entry -> files(entry).stream())
                .flatMap(file -> PluginSet.declaredClasses(file).stream())
                .toList();
        return given.containsAll(commit.registered(PluginSet.SERVICE_FILE));
    }

    private String moved(Entry entry) {
        if (entry.kind() != Kind.COMMAND && entry.kind() != Kind.WORKER) {
            return existing(entry.value());
        }
        List<String> words = CommandWords.split(entry.value());
        // A program on the PATH may lie in the repository, or be a link into it.
        words.stream()
                .findFirst()
                .flatMap(Programs::locate)
                .filter(redirection::isInside)
                .ifPresent(program -> words.set(0, existing(program.toString())));
        return CommandWords.join(words.stream().map(redirection::word).toList());
    }

    private String existing(String name) {
        Path old = redirection.of(Path.of(name));
        if (!Files.exists(old) || redirection.isInside(old)) {
            throw new SettingsException(
                    "commit " + commit + " has no " + name + " of its own",
                    "Give the command that makes it, as in --build 'mvn -q package'");
        }
        return old.toString();
    }

    public Trackers trackers() {
        return trackers;
    }

    /** Whether the gate was called in the repository, so that the old commit has a working folder of its own. */
    public boolean hasOwnFolder() {
        return redirection.isInside(Path.of("")) && Files.isDirectory(trackers.folder());
    }

    /** Whether a variant has a parameter that names a file of the repository. */
    public boolean readsRepository(String variant) {
        return isInside(new Entry(Kind.VARIANT, "", variant));
    }

    /** A variant as it is spelt for the old commit. */
    public String spelling(String variant) {
        return VALUE.matcher(variant)
                .replaceAll(value -> Matcher.quoteReplacement(
                        redirection
                                        .named(value.group())
                                        .filter(Files::isRegularFile)
                                        .isPresent()
                                ? existing(value.group())
                                : value.group()));
    }

    /**
     * Loads those that the commit has, under the names that the working tree's have.
     *
     * @param spellings how the call asks for each, by its name
     */
    public List<Tracker> load(TrackerRegistry registry, Map<String, String> spellings) {
        try {
            return spellings.entrySet().stream()
                    .filter(each -> registry.has(each.getValue()))
                    .map(each -> new Tracker(each.getKey(), backend(registry, spelling(each.getValue()))))
                    .toList();
        } catch (SettingsException e) {
            throw new SettingsException(
                    "commit " + commit + " cannot run this call",
                    String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    /** One that cannot load, as when it reads its weights on import, fails on every recording. The rest are still judged. */
    private static Backend backend(TrackerRegistry registry, String variant) {
        try {
            return registry.tracker(variant).backend();
        } catch (InputException e) {
            return new Unloaded(String.valueOf(e.getMessage()));
        }
    }

    private record Unloaded(String description) implements Backend {
        @Override
        public Track track(TrackerInput input) {
            throw new TrackerFailure("could not start (" + description + ")");
        }
    }

    /** The gate builds the old commit alone, so a plugin that was not built again would be compared with itself. */
    public List<Check> staleBuilds() {
        List<Check> checks = new ArrayList<>();
        for (Entry entry : asked.entries()) {
            for (Path built : entry.kind() == Kind.PLUGIN ? files(entry) : List.<Path>of()) {
                Set<String> parts = Digest.checksums(built).keySet();
                commit.changedFiles().stream()
                        .filter(source -> parts.stream().anyMatch(part -> isStale(built, part, source)))
                        .limit(1)
                        .map(source -> "is older than " + commit.repository().relativize(source) + ", so build it anew")
                        .forEach(detail -> checks.add(
                                new Check(AccuracyChecks.GATE, entry.value(), Check.Status.INCONCLUSIVE, detail)));
            }
        }
        return checks;
    }

    private static boolean isStale(Path built, String part, Path source) {
        String name = part.substring(part.lastIndexOf('/') + 1);
        String sourceName = String.valueOf(source.getFileName());
        boolean isSource =
                name.endsWith(".class") && name.equals(sourceName.replaceFirst("\\.(java|kt|scala|groovy)$", ".class"));
        Path made = Files.isDirectory(built) ? built.resolve(part) : built;
        return isSource && source.toFile().lastModified() > made.toFile().lastModified();
    }

    @Override
    public void close() {
        temporary.close();
    }
}

package org.pitchbench.accuracy.shared.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Entry;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.process.Git;
import org.pitchbench.scores.shared.Notice;

/** A user's trackers as another commit of their repository has them. That commit is built aside, until this is closed. */
public final class OldTrackers implements AutoCloseable {
    /** The value of a variant's parameter, which may be a file such as a model. */
    private static final Pattern VALUE = Pattern.compile("(?<=[=|])[^,|]+");

    private final TempFolder temporary = new TempFolder();
    private final Path clone = temporary.file("old");
    private final OldCommit commit;
    private final Path here;
    private final Map<String, String> originals = new LinkedHashMap<>();
    private final Trackers trackers;

    /**
     * @param here the folder of the call, in the commit's repository
     * @param build a command for the shell, to run in that folder of the old commit
     */
    public OldTrackers(OldCommit commit, Path here, Trackers asked, @Nullable String build) {
        this.commit = commit;
        this.here = real(here);
        try {
            commit.checkOut(clone);
            Path there = moved(this.here);
            if (!Files.isDirectory(there)) {
                throw new SettingsException(
                        "commit " + commit + " lacks the working folder",
                        "Call the gate from the top of the repository");
            }
            if (build != null) {
                commit.build(
                        there, File.separatorChar == '/' ? List.of("sh", "-c", build) : List.of("cmd", "/c", build));
            }
            Trackers old = Trackers.of().inFolder(there);
            for (Entry entry : asked.entries()) {
                old = old.and(new Entry(entry.kind(), entry.name(), moved(entry)));
            }
            if (asked.entries().stream().allMatch(this::isOutside)) {
                throw new SettingsException(
                        "nothing that is gated lies in " + commit.repository()
                                + ", so both commits would run the same code",
                        "Call the gate in the estimator's own repository");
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
    private boolean isOutside(Entry entry) {
        return switch (entry.kind()) {
            case VARIANT, DEPENDS -> true;
            case COMMAND, WORKER -> false;
            case PLUGIN, PYTHON, TRACKS -> !isInside(here.resolve(entry.value()));
        };
    }

    private String moved(Entry entry) {
        return switch (entry.kind()) {
            case PLUGIN, PYTHON, TRACKS, DEPENDS -> counterpart(entry.value());
            case COMMAND, WORKER ->
                entry.value()
                        .replaceAll(
                                Pattern.quote(commit.repository().toString()) + "(?![\\w.-])",
                                Matcher.quoteReplacement(clone.toString()));
            case VARIANT ->
                VALUE.matcher(entry.value())
                        .replaceAll(value -> Matcher.quoteReplacement(
                                isFile(value.group()) ? counterpart(value.group()) : value.group()));
        };
    }

    private boolean isFile(String value) {
        try {
            return Files.isRegularFile(here.resolve(value));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** A file outside the repository, such as a library, is the same for both commits. */
    private String counterpart(String name) {
        Path place = here.resolve(name);
        if (!isInside(place)) {
            return place.toString();
        }
        Path old = moved(real(place));
        if (!Files.exists(old)) {
            throw new SettingsException(
                    "commit " + commit + " has no " + name,
                    "Give the command that makes it, as in --build 'mvn -q package'");
        }
        originals.put(old.toString(), name);
        return old.toString();
    }

    private boolean isInside(Path place) {
        return real(place).startsWith(real(commit.repository()));
    }

    private Path moved(Path inside) {
        return clone.resolve(real(commit.repository()).relativize(inside));
    }

    private static Path real(Path place) {
        try {
            return place.toRealPath();
        } catch (IOException e) {
            throw Inputs.unreadable(place, e);
        }
    }

    public Trackers trackers() {
        return trackers;
    }

    /** Loads them, under the names that the working tree's have. */
    public List<Tracker> load(TrackerRegistry lineup) {
        try {
            return lineup.trackers().stream()
                    .map(tracker -> new Tracker(originalName(tracker.name()), tracker.backend()))
                    .toList();
        } catch (SettingsException e) {
            throw new SettingsException(
                    "commit " + commit + " cannot run this call",
                    String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    private String originalName(String name) {
        String original = name;
        for (Map.Entry<String, String> path : originals.entrySet()) {
            original = original.replace(path.getKey(), path.getValue());
        }
        return original;
    }

    /** The gate builds the old commit alone, so a jar that was not built again would stand for code that it lacks. */
    public List<Notice> staleJars(Trackers asked) {
        List<Path> changed = Stream.of(Git.run(commit.repository(), "diff", "-z", "--name-only", commit.hash())
                        .out()
                        .split("\0", -1))
                .filter(name -> !name.isEmpty())
                .map(commit.repository()::resolve)
                .toList();
        return asked.entries().stream()
                .filter(entry -> entry.kind() == Kind.PLUGIN && !isOutside(entry) && isFile(entry.value()))
                .flatMap(entry -> changed.stream()
                        .filter(file -> file.toFile().lastModified()
                                > here.resolve(entry.value()).toFile().lastModified())
                        .limit(1)
                        .map(file -> Notice.warning(
                                entry.value(),
                                "It is older than " + here.relativize(file)
                                        + ". Build it again if that file is part of it.")))
                .toList();
    }

    @Override
    public void close() {
        temporary.close();
    }
}

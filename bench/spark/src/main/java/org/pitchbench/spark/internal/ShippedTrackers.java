package org.pitchbench.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.TrackerOptions;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Entry;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.shared.io.TempFolder;

/**
 * A call's trackers, with the user's files that they are made of. An executor lays the files out under a folder of its
 * own as they lay on the driver, so that paths between them, and from the current folder, still hold.
 */
final class ShippedTrackers implements Serializable {
    private static final long serialVersionUID = 1;
    private static final long MOST_BYTES = 1L << 30;
    private static final Set<Kind> PATHS = Set.of(Kind.PLUGIN, Kind.PYTHON, Kind.DEPENDS, Kind.TRACKS);

    /** An executor keeps them to its end, so that a model loads once and a plugin is compiled once. */
    private static final Map<UUID, TrackerRegistry> LOADED = new ConcurrentHashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Copy(String path, byte[] content, boolean executable) implements Serializable {}

    private final UUID id = UUID.randomUUID();
    private final TrackerOptions options;
    private final String driversFolder = Path.of("").toAbsolutePath().toString();
    private final Broadcast<List<Copy>> files;

    /** On the driver, where these trackers have been loaded from these options. */
    ShippedTrackers(SparkSession spark, TrackerOptions options, List<Tracker> trackers) throws IOException {
        this.options = options;
        List<Copy> copies = new ArrayList<>();
        long bytes = 0;
        for (Path file : filesOf(options.trackers(), trackers)) {
            bytes += Files.size(file);
            if (bytes > MOST_BYTES) {
                throw new InputException(
                        file, "takes the trackers' files past 1 GB", "Install what is large on the executors");
            }
            copies.add(new Copy(file.toString(), Files.readAllBytes(file), Files.isExecutable(file)));
        }
        files = JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(copies);
    }

    private static SortedSet<Path> filesOf(Trackers asked, List<Tracker> trackers) throws IOException {
        SortedSet<Path> found = new TreeSet<>();
        for (Entry entry : asked.entries()) {
            if (PATHS.contains(entry.kind())) {
                addAll(entry.value(), found);
            }
            if (entry.kind() == Kind.PYTHON) {
                addModules(Path.of(entry.value()).toAbsolutePath().resolveSibling(""), found);
            }
        }
        for (Tracker tracker : trackers) {
            for (String place : tracker.backend().filesRead()) {
                addAll(place, found);
            }
        }
        return found;
    }

    private static void addAll(String place, Set<Path> found) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(place).toAbsolutePath(), FileVisitOption.FOLLOW_LINKS)) {
            all.filter(Files::isRegularFile).map(Path::normalize).forEach(found::add);
        }
    }

    /** What a Python file could import from its own folder, perhaps only once it tracks. */
    private static void addModules(Path folder, Set<Path> found) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path place : listed.toList()) {
                if (Files.isRegularFile(place) && place.toString().endsWith(".py")) {
                    found.add(place.normalize());
                } else if (Files.isRegularFile(place.resolve("__init__.py"))) {
                    addModules(place, found);
                }
            }
        }
    }

    /** On an executor. */
    TrackerRegistry registry() {
        return LOADED.computeIfAbsent(id, unused -> {
            // The folder goes when the JVM ends.
            Path root = new TempFolder().path();
            try {
                for (Copy copy : files.value()) {
                    Path file = under(root, copy.path());
                    Files.createDirectories(file.getParent());
                    Files.write(file, copy.content()).toFile().setExecutable(copy.executable());
                }
                return new TrackerRegistry(movedUnder(root));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Trackers movedUnder(Path root) throws IOException {
        Trackers asked = options.trackers();
        Trackers moved = Trackers.of().inFolder(Files.createDirectories(under(root, "")));
        for (Entry entry : asked.entries()) {
            moved = moved.and(
                    PATHS.contains(entry.kind())
                            ? new Entry(
                                    entry.kind(),
                                    entry.name(),
                                    under(root, entry.value()).toString())
                            : entry);
        }
        return asked.timeLimitSeconds().isPresent()
                ? moved.withTimeLimitSeconds(asked.timeLimitSeconds().getAsDouble())
                : moved;
    }

    private Path under(Path root, String driversPath) {
        Path absolute = Path.of(driversFolder).resolve(driversPath).normalize();
        return root.resolve(absolute.getRoot().relativize(absolute));
    }
}

package org.pitchbench.accuracy.internal.compare;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep;
import org.pitchbench.accuracy.internal.run.Referee;
import org.pitchbench.accuracy.internal.score.Contour;
import org.pitchbench.accuracy.internal.score.Counts;
import org.pitchbench.accuracy.internal.score.Truth;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.internal.io.Inputs;
import org.pitchbench.reference.internal.corpus.Corpora;
import org.pitchbench.reference.internal.corpus.CorpusEntry;
import org.pitchbench.reference.internal.track.ReadOptions;
import org.pitchbench.reference.internal.track.TrackFiles;

/** Finished estimates scored against their references: two files, or two folders whose files pair up by name. */
public final class TrackPairs {
    private static final String REFERENCE_ENDING = ".f0.csv";
    private static final Pattern TRACK_NAME =
            Pattern.compile("(?i)(.+?)(\\.f0)?\\.(csv|tsv|txt|lab|f0|f0ref|pv|est|pitch|pitchtier|jams|json)");

    private final ReadOptions options;
    private final Counts.Builder counts = new Counts.Builder();
    private final OffsetSweep offsets = new OffsetSweep();
    private final List<String> problems = new ArrayList<>();
    private int pairs;

    private TrackPairs(ReadOptions options) {
        this.options = options;
    }

    /** In folders, a bad reference is left out and a bad or missing estimate is unvoiced; both are problems. */
    public static TrackPairs score(Path reference, Path estimate, ReadOptions options) {
        TrackPairs scored = new TrackPairs(options);
        if (Files.isDirectory(reference) && Files.isDirectory(estimate)) {
            scored.addFolders(reference, estimate);
        } else if (Files.exists(reference)
                && Files.exists(estimate)
                && (Files.isDirectory(reference) || Files.isDirectory(estimate))) {
            throw new SettingsException("a folder cannot be scored against a file", "Give two files, or two folders");
        } else {
            scored.add(how -> TrackFiles.read(reference, how), how -> TrackFiles.read(estimate, how));
        }
        return scored;
    }

    /** A track of voiced rows only does not say where its recording ends, so it is read to the other's end. */
    private void add(Function<ReadOptions, Track> reference, Function<ReadOptions, Track> estimate) {
        Track known = reference.apply(options.withDurationSeconds(() -> endSeconds(estimate.apply(options))));
        Track found = estimate.apply(options.withDurationSeconds(() -> endSeconds(known)));
        Truth truth = new Truth(known);
        counts.add(truth.count(found));
        offsets.add(OffsetSweep.of(truth, Contour.of(found)));
        pairs++;
    }

    private static double endSeconds(Track track) {
        return track.size() == 0 ? Double.NaN : track.timeSeconds(track.size() - 1);
    }

    private void addFolders(Path referenceFolder, Path estimateFolder) {
        SortedMap<String, Function<ReadOptions, Track>> references = references(referenceFolder);
        Path own = estimateFolder.resolve(
                String.valueOf(referenceFolder.toAbsolutePath().normalize().getFileName()));
        Path folder = Files.isDirectory(own) && !own.equals(referenceFolder) ? own : estimateFolder;
        Map<String, Path> estimates = trackFiles(folder, "");
        if (references.keySet().stream().noneMatch(estimates::containsKey)) {
            throw new InputException(
                    folder,
                    "holds no track that is named like a reference",
                    "Name each after its recording, as in " + references.firstKey() + ".csv");
        }
        references.forEach((name, reference) -> {
            try {
                add(reference, how -> estimate(folder, name, estimates, how));
            } catch (InputException e) {
                problems.add(e.getMessage() + " It is left out.");
            }
        });
    }

    private Track estimate(Path folder, String name, Map<String, Path> estimates, ReadOptions how) {
        try {
            return TrackFiles.read(estimates.getOrDefault(name, folder.resolve(name + ".csv")), how);
        } catch (InputException e) {
            problems.add(e.getMessage() + " It counts as unvoiced.");
            return Referee.SILENT;
        }
    }

    /** Files named as references if there are any; else a public corpus's; else every track. */
    private static SortedMap<String, Function<ReadOptions, Track>> references(Path folder) {
        SortedMap<String, Function<ReadOptions, Track>> references = new TreeMap<>();
        Map<String, Path> files = trackFiles(folder, REFERENCE_ENDING);
        if (files.isEmpty()) {
            corpusEntries(folder).forEach(entry -> references.put(entry.name(), how -> entry.reference()));
            files = references.isEmpty() ? trackFiles(folder, "") : Map.of();
        }
        files.forEach((name, file) -> references.put(name, how -> TrackFiles.read(file, how)));
        if (references.isEmpty()) {
            throw new InputException(folder, "holds no reference", "Put name" + REFERENCE_ENDING + " files in it");
        }
        return references;
    }

    private static List<CorpusEntry> corpusEntries(Path folder) {
        try {
            return Corpora.open(folder).entries().stream()
                    .filter(CorpusEntry::hasReference)
                    .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** By path without the ending. Of files that share one, {@code name.csv} is taken. */
    private static Map<String, Path> trackFiles(Path folder, String ending) {
        Map<String, Path> tracks = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
                Matcher name = TRACK_NAME.matcher(path);
                boolean hidden = path.startsWith(".") || path.contains("/.");
                if (!hidden && path.endsWith(ending) && !path.endsWith(".gci.csv") && name.matches()) {
                    tracks.merge(
                            name.group(1), file, (first, next) -> path.equals(name.group(1) + ".csv") ? next : first);
                }
            }
            return tracks;
        } catch (IOException e) {
            throw Inputs.unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw Inputs.unreadable(folder, new IOException(e.getMessage(), e));
        }
    }

    /** Pooled over frames. */
    public Counts counts() {
        return counts.build();
    }

    public int pairs() {
        return pairs;
    }

    public Optional<OffsetSweep.Offset> offset() {
        return offsets.consistentOffset();
    }

    /** A message for each file that could not be read. */
    public List<String> problems() {
        return problems.stream().distinct().toList();
    }
}

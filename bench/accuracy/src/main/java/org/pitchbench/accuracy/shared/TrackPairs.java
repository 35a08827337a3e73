package org.pitchbench.accuracy.shared;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep;
import org.pitchbench.accuracy.internal.tracker.TrackFolder;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.track.ReferenceChecks;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Truth;

/** Finished estimates scored against their references: two files, or two folders whose files pair up by name. */
public final class TrackPairs {
    private static final String REFERENCE_ENDING = ".f0.csv";

    private final ReadOptions options;
    private final double toleranceCents;
    private final Counts.Builder counts = new Counts.Builder();
    private final OffsetSweep offsets = new OffsetSweep();
    private final List<String> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private int pairs;

    private TrackPairs(ReadOptions options, double toleranceCents) {
        this.toleranceCents = Cents.checkedTolerance(toleranceCents);
        this.options = options;
    }

    /** In folders, a bad reference is left out and a bad or missing estimate is unvoiced; both are problems. */
    public static TrackPairs score(Path reference, Path estimate, ReadOptions options, double toleranceCents) {
        TrackPairs scored = new TrackPairs(options, toleranceCents);
        if (areFolders(reference, estimate)) {
            scored.addFolders(reference, estimate);
        } else {
            scored.add(how -> scored.reference(reference, how), how -> TrackFiles.read(estimate, how));
        }
        return scored;
    }

    static boolean areFolders(Path reference, Path estimate) {
        if (Files.exists(reference)
                && Files.exists(estimate)
                && Files.isDirectory(reference) != Files.isDirectory(estimate)) {
            throw new SettingsException("a folder cannot be scored against a file", "Give two files, or two folders");
        }
        return Files.isDirectory(reference) && Files.isDirectory(estimate);
    }

    /** A track of voiced rows only does not say where its recording ends, so it is read to the other's end. */
    private void add(Function<ReadOptions, Track> reference, Function<ReadOptions, Track> estimate) {
        Track known = reference.apply(options.withDurationSeconds(() -> endSeconds(estimate.apply(options))));
        Track found = estimate.apply(options.withDurationSeconds(() -> endSeconds(known)));
        Truth truth = new Truth(known, toleranceCents);
        counts.add(truth.count(found));
        offsets.add(OffsetSweep.of(truth, Interpolator.of(found)));
        pairs++;
    }

    private Track reference(Path file, ReadOptions how) {
        Track track = TrackFiles.read(file, how);
        ReferenceChecks.requireRows(file, track);
        ReferenceChecks.unvoiced(file, track).ifPresent(warnings::add);
        return track;
    }

    private static double endSeconds(Track track) {
        return track.size() == 0 ? Double.NaN : track.timeSeconds(track.size() - 1);
    }

    private void addFolders(Path referenceFolder, Path estimateFolder) {
        Optional<Corpus> recorded = corpus(referenceFolder);
        SortedMap<String, Function<ReadOptions, Track>> references = references(referenceFolder, recorded);
        String corpus =
                String.valueOf(referenceFolder.toAbsolutePath().normalize().getFileName());
        boolean holdsReferences = estimateFolder
                .resolve(corpus)
                .toAbsolutePath()
                .normalize()
                .equals(referenceFolder.toAbsolutePath().normalize());
        TrackFolder estimates =
                holdsReferences ? new TrackFolder(estimateFolder) : TrackFolder.ofCorpus(estimateFolder, corpus);
        if (references.keySet().stream().allMatch(name -> estimates.find(name).isEmpty())) {
            throw new InputException(
                    estimateFolder,
                    "holds no track that is named like a reference",
                    "Name each after its recording, as in " + references.firstKey() + ".csv");
        }
        recorded.ifPresent(found -> leaveOutShort(found, references));
        references.forEach((name, reference) -> {
            try {
                add(reference, how -> estimate(name, estimates, how));
            } catch (InputException e) {
                problems.add(e.getMessage() + " It is left out.");
            }
        });
    }

    /** As a comparison does, so that both give the same figures. */
    private void leaveOutShort(Corpus corpus, Map<String, ?> references) {
        for (CorpusEntry entry : corpus.entries()) {
            try {
                entry.tooShort(entry.reference(), corpus.settings().minHz()).ifPresent(why -> {
                    references.remove(entry.name());
                    warnings.add(why);
                });
            } catch (InputException e) {
                // A bad reference is listed when it is scored, and scoring needs no audio.
            }
        }
    }

    private Track estimate(String name, TrackFolder estimates, ReadOptions how) {
        try {
            return TrackFiles.read(estimates.require(name), how);
        } catch (InputException e) {
            problems.add(e.getMessage() + " It counts as unvoiced.");
            return Tracker.SILENT;
        }
    }

    /** Files named as references if there are any; else a public corpus's; else every track. */
    private SortedMap<String, Function<ReadOptions, Track>> references(Path folder, Optional<Corpus> corpus) {
        SortedMap<String, Function<ReadOptions, Track>> references = new TreeMap<>();
        Map<String, Path> files = new TrackFolder(folder, REFERENCE_ENDING).files();
        if (files.isEmpty()) {
            corpus.stream()
                    .flatMap(found -> found.entries().stream())
                    .filter(CorpusEntry::hasReference)
                    .forEach(entry -> references.put(entry.name(), how -> entry.reference()));
            files = references.isEmpty() ? new TrackFolder(folder).files() : Map.of();
        }
        files.forEach((name, file) -> references.put(name, how -> reference(file, how)));
        if (references.isEmpty()) {
            throw new InputException(folder, "holds no reference", "Put name" + REFERENCE_ENDING + " files in it");
        }
        return references;
    }

    private static Optional<Corpus> corpus(Path folder) {
        try {
            return Optional.of(Corpora.open(folder));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Pooled over frames. */
    public Scores scores() {
        return counts.build().scores();
    }

    public int pairs() {
        return pairs;
    }

    /** Such as {@code 10 ms late}, with what that costs, if the estimates are consistently out of time. */
    public Optional<String> offset() {
        return offsets.consistentOffset().map(offset -> offset.words() + ": " + offset.effect());
    }

    /** A message for each file that could not be read. */
    public List<String> problems() {
        return problems.stream().distinct().toList();
    }

    /** A message for each recording that is too short to score, or whose reference has no pitch. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}

package org.pitchbench.accuracy.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.internal.scorer.NoteScorer;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.reference.NoteFiles;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.Pairing;
import org.pitchbench.scores.NoteScores;

/** Finished notes scored against their references: two files, or two folders whose files pair up by name. */
public final class NotePairs {
    private final List<String> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private NoteScores scores = NoteScores.NONE;
    private int pairs;

    private NotePairs() {}

    /** In folders, a bad reference is left out and a bad or missing estimate has no notes; both are problems. */
    public static NotePairs score(Path reference, Path estimate) {
        NotePairs scored = new NotePairs();
        if (TrackPairs.areFolders(reference, estimate)) {
            scored.addFolders(reference, estimate);
        } else {
            scored.add(scored.read(reference), scored.read(estimate));
        }
        if (scored.scores.referenceNotes() == 0 && scored.problems.isEmpty()) {
            throw new InputException(reference, "holds no notes", "Give the reference first, and then the estimate");
        }
        return scored;
    }

    private List<Note> read(Path file) {
        return NoteFiles.read(file, warnings::add);
    }

    private void add(List<Note> reference, List<Note> estimate) {
        scores = scores.plus(NoteScores.of(reference, estimate));
        pairs++;
    }

    private void addFolders(Path referenceFolder, Path estimateFolder) {
        NavigableMap<String, Path> references = files(referenceFolder);
        NavigableMap<String, Path> estimates = files(estimateFolder);
        references
                .entrySet()
                .removeIf(each -> !estimates.containsKey(each.getKey()) && !NoteFiles.holdsNotes(each.getValue()));
        if (!references.isEmpty() && references.keySet().stream().noneMatch(estimates::containsKey)) {
            throw new InputException(
                    estimateFolder,
                    "holds no notes that are named like a reference",
                    "Name each after its recording, as in " + references.firstKey() + ".csv");
        }
        references.forEach((name, file) -> {
            try {
                add(read(file), estimate(estimates.getOrDefault(name, estimateFolder.resolve(name + ".csv"))));
            } catch (InputException e) {
                problems.add(e.getMessage() + " It is left out.");
            }
        });
    }

    private List<Note> estimate(Path file) {
        try {
            return read(file);
        } catch (InputException e) {
            problems.add(e.getMessage() + " It counts as having no notes.");
            return List.of();
        }
    }

    /** By recording. A table comes before a MIDI file, which lacks the cents, and that before any other file. */
    private static NavigableMap<String, Path> files(Path folder) {
        NavigableMap<String, Path> files = new TreeMap<>();
        FolderListing listing = FolderListing.of(folder);
        for (Path file : listing.files()) {
            Pairing.recordingOfNotes(listing.nameOf(file))
                    .ifPresent(name -> files.merge(name, file, (one, next) -> rank(next) > rank(one) ? next : one));
        }
        return files;
    }

    private static int rank(Path file) {
        return NoteFiles.isMidi(file) ? 1 : NoteFiles.holdsNotes(file) ? 2 : 0;
    }

    /** Pooled over notes. */
    public NoteScores scores() {
        return scores;
    }

    public int pairs() {
        return pairs;
    }

    /** A message for each file that could not be read. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /** What was assumed of tables with no header. */
    public List<String> warnings() {
        return NoteScorer.folded(warnings);
    }
}

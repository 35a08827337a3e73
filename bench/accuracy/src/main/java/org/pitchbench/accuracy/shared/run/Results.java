package org.pitchbench.accuracy.shared.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.RecordingCounts;

/** What some trials found, with no frames. It reads the same whatever order it was merged in. Not thread-safe. */
public final class Results implements Serializable {
    private static final long serialVersionUID = 2;

    private final Map<Cell, List<RecordingCounts>> recordings = new HashMap<>();
    private final Map<Cell, Diagnosis> diagnoses = new HashMap<>();
    private final Map<Extra, SortedMap<String, Serializable>> extras = new HashMap<>();
    private final Map<Cell, SortedMap<String, String>> digests = new HashMap<>();
    private final Set<Notice> notices = new HashSet<>();
    private boolean badInput;
    private long cachedTracks;

    private record Extra(String scorer, Cell cell) implements Serializable {}

    /** Takes in the other's findings, and returns this. */
    public Results merge(Results other) {
        other.recordings.values().forEach(more -> more.forEach(this::add));
        other.diagnoses.forEach(this::add);
        other.extras.forEach((extra, more) -> sorted(extras, extra).putAll(more));
        other.digests.forEach((testSet, more) -> sorted(digests, testSet).putAll(more));
        notices.addAll(other.notices);
        badInput |= other.badInput;
        cachedTracks += other.cachedTracks;
        return this;
    }

    private static <K, V> SortedMap<String, V> sorted(Map<K, SortedMap<String, V>> maps, K key) {
        return maps.computeIfAbsent(key, unseen -> new TreeMap<>());
    }

    void add(RecordingCounts counts) {
        recordings.computeIfAbsent(counts.cell(), key -> new ArrayList<>()).add(counts);
    }

    void add(Cell cell, Diagnosis diagnosis) {
        diagnoses.computeIfAbsent(cell, key -> new Diagnosis()).add(diagnosis);
    }

    <T extends Serializable> void add(Scorer<T> scorer, Cell cell, String recording, T found) {
        sorted(extras, new Extra(scorer.getClass().getName(), cell)).put(recording, found);
    }

    void addInput(Trial trial, String digest, int cached) {
        sorted(digests, trial.cell("")).put(trial.entry().name(), digest);
        cachedTracks += cached;
    }

    void note(Notice notice) {
        notices.add(notice);
    }

    void noteBadInput(Notice notice) {
        notices.add(notice);
        badInput = true;
    }

    /** Lists a recording that cannot be read. */
    public void leaveOut(Trial trial, InputException cause) {
        noteBadInput(Notice.warning(trial.corpus(), "Left out " + trial.entry().name() + ". " + cause.getMessage()));
    }

    /** By name; none if no recording of the cell has an F0 reference. */
    public List<RecordingCounts> recordings(Cell cell) {
        return recordings.getOrDefault(cell, List.of()).stream()
                .sorted(Comparator.comparing(RecordingCounts::recording))
                .toList();
    }

    /** All of them, in a plan's order. */
    public List<RecordingCounts> recordings(Plan plan) {
        return plan.variants().stream()
                .flatMap(variant ->
                        plan.testSets().stream().flatMap(testSet -> recordings(testSet.cell(variant)).stream()))
                .toList();
    }

    /** The sum over some cells. */
    public Diagnosis diagnosis(List<Cell> cells) {
        Diagnosis sum = new Diagnosis();
        cells.forEach(cell -> sum.add(diagnoses.getOrDefault(cell, new Diagnosis())));
        return sum;
    }

    /** What a scorer found in a cell, by recording. */
    @SuppressWarnings("unchecked") // Only that scorer adds under its name.
    public <T extends Serializable> SortedMap<String, T> found(Scorer<T> scorer, Cell cell) {
        return (SortedMap<String, T>)
                extras.getOrDefault(new Extra(scorer.getClass().getName(), cell), new TreeMap<>());
    }

    /** Of the names, the references and the samples that the trackers heard. */
    public String digest(Plan.TestSet testSet) {
        return new Digest()
                .text(digests.getOrDefault(testSet.cell(""), new TreeMap<>()).toString())
                .shortHex();
    }

    public List<Notice> notices() {
        return notices.stream()
                .sorted(Comparator.comparing(Notice::kind)
                        .thenComparing(Notice::subject)
                        .thenComparing(Notice::message))
                .toList();
    }

    /** Whether a recording or a finished track was missing or could not be read. */
    public boolean hasBadInput() {
        return badInput;
    }

    /** Whether any recording could be read. */
    public boolean hasRecordings() {
        return !digests.isEmpty();
    }

    /** How many tracks came from the cache. */
    public long cachedTracks() {
        return cachedTracks;
    }
}

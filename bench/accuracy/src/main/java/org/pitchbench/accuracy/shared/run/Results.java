package org.pitchbench.accuracy.shared.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.internal.closure.ClosureScores;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.shared.score.Counts;
import org.pitchbench.reports.shared.data.Notice;

/** What some trials found, with no frames. It reads the same whatever order it was merged in. Not thread-safe. */
public final class Results implements Serializable {
    private static final long serialVersionUID = 1;

    private final Map<Cell, List<Scored>> recordings = new HashMap<>();
    private final Map<Cell, Diagnosis> diagnoses = new HashMap<>();
    private final Map<Cell, SortedMap<String, ClosureScores>> closures = new HashMap<>();
    private final Set<Cell> marked = new HashSet<>();
    private final Set<Remark> remarks = new HashSet<>();
    private long cachedTracks;

    private record Remark(Notice.Kind kind, String subject, String message, boolean badInput) implements Serializable {}

    /** Takes in the other's findings, and returns this. */
    public Results merge(Results other) {
        other.recordings.forEach((cell, more) -> more.forEach(scored -> add(cell, scored)));
        other.diagnoses.forEach(this::add);
        other.closures.forEach((cell, more) -> closuresOf(cell).putAll(more));
        marked.addAll(other.marked);
        remarks.addAll(other.remarks);
        cachedTracks += other.cachedTracks;
        return this;
    }

    void add(Cell cell, Scored scored) {
        recordings.computeIfAbsent(cell, key -> new ArrayList<>()).add(scored);
    }

    void add(Cell cell, Diagnosis diagnosis) {
        diagnoses.computeIfAbsent(cell, key -> new Diagnosis()).add(diagnosis);
    }

    /** With no marks, every cycle is missed. That shows only if the variant gave marks for another recording. */
    void add(Cell cell, String recording, double[] trueSeconds, Optional<double[]> marksSeconds) {
        closuresOf(cell).put(recording, ClosureScores.of(trueSeconds, marksSeconds.orElse(new double[0])));
        marksSeconds.ifPresent(given -> marked.add(cell));
    }

    private SortedMap<String, ClosureScores> closuresOf(Cell cell) {
        return closures.computeIfAbsent(cell, key -> new TreeMap<>());
    }

    void countCachedTrack() {
        cachedTracks++;
    }

    void note(Notice.Kind kind, String subject, String message) {
        remarks.add(new Remark(kind, subject, message, false));
    }

    /** Lists a recording that cannot be read. */
    public void leaveOut(Trial trial, InputException cause) {
        String message = "Left out " + trial.entry().name() + ". " + cause.getMessage();
        remarks.add(new Remark(Notice.Kind.WARNING, trial.corpus(), message, true));
    }

    void noteUnreadableTrack(String variant, InputException cause) {
        remarks.add(new Remark(Notice.Kind.FAILURE, variant, String.valueOf(cause.getMessage()), true));
    }

    /** By name; none if no recording of the cell has an F0 reference. */
    public List<Scored> recordings(Cell cell) {
        return recordings.getOrDefault(cell, List.of()).stream()
                .sorted(Comparator.comparing(Scored::recording))
                .toList();
    }

    public Counts pooled(Cell cell) {
        return Counts.sum(recordings(cell).stream().map(Scored::counts).toList());
    }

    /** The sum over some cells. */
    public Diagnosis diagnosis(List<Cell> cells) {
        Diagnosis sum = new Diagnosis();
        cells.forEach(cell -> sum.add(diagnoses.getOrDefault(cell, new Diagnosis())));
        return sum;
    }

    /** Pooled, if the corpus has closures and the variant finds them. */
    public Optional<ClosureScores> closures(Cell cell) {
        return marked.contains(cell)
                ? closuresOf(cell).values().stream().reduce(ClosureScores::plus)
                : Optional.empty();
    }

    public List<Notice> notices() {
        return remarks.stream()
                .sorted(Comparator.comparing(Remark::kind)
                        .thenComparing(Remark::subject)
                        .thenComparing(Remark::message))
                .map(remark -> new Notice(remark.kind(), remark.subject(), remark.message()))
                .toList();
    }

    /** Whether a recording or a finished track was missing or could not be read. */
    public boolean hasBadInput() {
        return remarks.stream().anyMatch(Remark::badInput);
    }

    /** Whether any recording was scored, for its F0 or its closures. */
    public boolean hasRecordings() {
        return !recordings.isEmpty() || !closures.isEmpty();
    }

    /** How many tracks came from the cache. */
    public long cachedTracks() {
        return cachedTracks;
    }
}

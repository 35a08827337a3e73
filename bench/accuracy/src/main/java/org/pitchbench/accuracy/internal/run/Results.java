package org.pitchbench.accuracy.internal.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.reports.internal.data.Notice;

/** What some trials found, with no frames. It reads the same whatever order it was merged in. Not thread-safe. */
public final class Results implements Serializable {
    private static final long serialVersionUID = 1;

    private final Map<Cell, List<Scored>> recordings = new HashMap<>();
    private final Map<Cell, Diagnosis> diagnoses = new HashMap<>();
    private final Set<Remark> remarks = new HashSet<>();
    private long cachedTracks;

    private record Remark(Notice.Kind kind, String subject, String message, boolean badInput) implements Serializable {}

    /** Takes in the other's findings, and returns this. */
    public Results merge(Results other) {
        other.recordings.forEach((cell, more) -> more.forEach(scored -> add(cell, scored)));
        other.diagnoses.forEach(this::add);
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

    void countCachedTrack() {
        cachedTracks++;
    }

    public void note(Notice.Kind kind, String subject, String message) {
        remarks.add(new Remark(kind, subject, message, false));
    }

    /** Lists a file that could not be read, which a command answers with its status for bad input. */
    public void noteBadInput(Notice.Kind kind, String subject, String message) {
        remarks.add(new Remark(kind, subject, message, true));
    }

    /** By name; none if no recording of the cell has an F0 reference. */
    public List<Scored> recordings(Cell cell) {
        return recordings.getOrDefault(cell, List.of()).stream()
                .sorted(Comparator.comparing(Scored::recording))
                .toList();
    }

    /** The sum over some cells. */
    public Diagnosis diagnosis(List<Cell> cells) {
        Diagnosis sum = new Diagnosis();
        cells.forEach(cell -> sum.add(diagnoses.getOrDefault(cell, new Diagnosis())));
        return sum;
    }

    public List<Notice> notices() {
        return remarks.stream()
                .sorted(Comparator.comparing(Remark::kind)
                        .thenComparing(Remark::subject)
                        .thenComparing(Remark::message))
                .map(remark -> new Notice(remark.kind(), remark.subject(), remark.message()))
                .toList();
    }

    public boolean hasBadInput() {
        return remarks.stream().anyMatch(Remark::badInput);
    }

    /** How many tracks came from the cache. */
    public long cachedTracks() {
        return cachedTracks;
    }
}

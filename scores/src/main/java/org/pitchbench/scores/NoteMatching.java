package org.pitchbench.scores;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.scores.NoteScores.Match;

/** The largest matching between two lists of notes, by augmenting paths. Taking the nearest note would find fewer. */
final class NoteMatching {
    private static final double TOLERANCE_SECONDS = 0.05;
    private static final double TOLERANCE_OCTAVES = 50 / 1200.0;
    private static final double OFFSET_SHARE = 0.2;
    private static final int NOBODY = -1;

    private final Note[] references;
    private final Note[] estimates;
    private final Match match;

    /** For each reference note, the first estimate that is not too early for it, and its partner. */
    private final int[] firsts;

    private final int[] partners;

    /** For each estimate, its partner; the search that last reached it; and from which reference note. */
    private final int[] owners;

    private final int[] searches;
    private final int[] origins;
    private final int[] queue;

    private NoteMatching(List<Note> reference, List<Note> estimate, Match match) {
        this.references = byOnset(reference);
        this.estimates = byOnset(estimate);
        this.match = match;
        this.firsts = new int[references.length];
        this.partners = nobody(references.length);
        this.owners = nobody(estimates.length);
        this.searches = nobody(estimates.length);
        this.origins = new int[estimates.length];
        this.queue = new int[references.length];
        int first = 0;
        for (int note = 0; note < references.length; note++) {
            while (first < estimates.length && lateness(note, first) < -TOLERANCE_SECONDS) {
                first++;
            }
            firsts[note] = first;
        }
    }

    static int count(List<Note> reference, List<Note> estimate, Match match) {
        NoteMatching matching = new NoteMatching(reference, estimate, match);
        int pairs = 0;
        for (int note = 0; note < reference.size(); note++) {
            pairs += matching.pair(note) ? 1 : 0;
        }
        return pairs;
    }

    /** Searches breadth first for a free estimate, through notes that could take another. */
    private boolean pair(int newcomer) {
        queue[0] = newcomer;
        int waiting = 1;
        for (int next = 0; next < waiting; next++) {
            int note = queue[next];
            for (int i = firsts[note]; i < estimates.length && lateness(note, i) <= TOLERANCE_SECONDS; i++) {
                if (searches[i] != newcomer && agree(references[note], estimates[i])) {
                    searches[i] = newcomer;
                    origins[i] = note;
                    if (owners[i] == NOBODY) {
                        handOver(i);
                        return true;
                    }
                    queue[waiting++] = owners[i];
                }
            }
        }
        return false;
    }

    private void handOver(int free) {
        for (int estimate = free; estimate != NOBODY; ) {
            int note = origins[estimate];
            int released = partners[note];
            partners[note] = estimate;
            owners[estimate] = note;
            estimate = released;
        }
    }

    private boolean agree(Note reference, Note estimate) {
        double seconds = reference.offsetSeconds() - reference.onsetSeconds();
        return match == Match.ONSET
                || (Math.abs(Math.log(estimate.f0Hz() / reference.f0Hz()) / Math.log(2)) <= TOLERANCE_OCTAVES
                        && (match == Match.PITCH
                                || rounded(Math.abs(estimate.offsetSeconds() - reference.offsetSeconds()))
                                        <= Math.max(TOLERANCE_SECONDS, OFFSET_SHARE * seconds)));
    }

    private double lateness(int reference, int estimate) {
        return rounded(estimates[estimate].onsetSeconds() - references[reference].onsetSeconds());
    }

    /** To 0.1 ms, so that 50 ms is within 50 ms whatever its binary form. */
    private static double rounded(double seconds) {
        return Math.rint(seconds * 1e4) / 1e4;
    }

    private static Note[] byOnset(List<Note> notes) {
        return notes.stream()
                .sorted(Comparator.comparingDouble(Note::onsetSeconds))
                .toArray(Note[]::new);
    }

    private static int[] nobody(int count) {
        int[] places = new int[count];
        Arrays.fill(places, NOBODY);
        return places;
    }
}

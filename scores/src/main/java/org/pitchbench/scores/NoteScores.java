package org.pitchbench.scores;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchbench.engine.notes.Note;

/**
 * How many notes of an estimate match those of a reference, as {@code mir_eval.transcription} matches them. Counts add
 * up over recordings. A rate with nothing to count is NaN.
 */
public record NoteScores(long referenceNotes, long estimatedNotes, long onsetHits, long pitchHits, long offsetHits)
        implements Serializable {
    /** The scores of no recording. */
    public static final NoteScores NONE = new NoteScores(0, 0, 0, 0, 0);

    /** What must agree for two notes to match. Each asks for the one before it too. */
    public enum Match {
        /** Their onsets, within 50 ms. */
        ONSET,
        /** Their pitches, within 50 cents. */
        PITCH,
        /** Their offsets, within 50 ms or a fifth of the reference note, whichever is longer. */
        OFFSET;

        /** The start of its scores' names in tables, as in {@code onset_pitch_f1}. */
        public String key() {
            return switch (this) {
                case ONSET -> "onset";
                case PITCH -> "onset_pitch";
                case OFFSET -> "onset_pitch_offset";
            };
        }
    }

    /** Pairs as many notes as can be paired, each at most once. They may overlap, and come in any order. */
    public static NoteScores of(List<Note> reference, List<Note> estimate) {
        return new NoteScores(
                reference.size(),
                estimate.size(),
                NoteMatching.count(reference, estimate, Match.ONSET),
                NoteMatching.count(reference, estimate, Match.PITCH),
                NoteMatching.count(reference, estimate, Match.OFFSET));
    }

    /** These pooled with another recording's. */
    public NoteScores plus(NoteScores other) {
        return new NoteScores(
                referenceNotes + other.referenceNotes,
                estimatedNotes + other.estimatedNotes,
                onsetHits + other.onsetHits,
                pitchHits + other.pitchHits,
                offsetHits + other.offsetHits);
    }

    /** The share of the estimated notes that match. */
    public double precision(Match match) {
        return hits(match) / estimatedNotes;
    }

    /** The share of the reference notes that are matched. */
    public double recall(Match match) {
        return hits(match) / referenceNotes;
    }

    /** The harmonic mean of precision and recall. */
    public double f1(Match match) {
        return 2 * hits(match) / (referenceNotes + estimatedNotes);
    }

    /** Each score by its name in tables, and then the two counts of notes. */
    public Map<String, Double> byName() {
        Map<String, Double> scores = new LinkedHashMap<>();
        for (Match match : Match.values()) {
            scores.put(match.key() + "_f1", f1(match));
            scores.put(match.key() + "_precision", precision(match));
            scores.put(match.key() + "_recall", recall(match));
        }
        scores.put("reference_notes", (double) referenceNotes);
        scores.put("estimated_notes", (double) estimatedNotes);
        return scores;
    }

    private double hits(Match match) {
        return switch (match) {
            case ONSET -> onsetHits;
            case PITCH -> pitchHits;
            case OFFSET -> offsetHits;
        };
    }
}

package org.pitchbench.engine.notes;

import java.util.List;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.internal.contour.Contour;
import org.pitchbench.engine.internal.notes.Melody;
import org.pitchbench.engine.internal.notes.Segmenter;

/**
 * Finds the notes of one voice or instrument.
 *
 * <pre>{@code
 * List<Note> notes = Notes.find(audio, Estimator.standard().track(audio));
 * }</pre>
 */
public final class Notes {
    /** Rayleigh's statistic, which notes with no common tuning pass about one time in seven. */
    private static final double LEAST_AGREEMENT = 2;

    private Notes() {}

    /**
     * The notes in order, with no overlap. The track may be any tracker's. The audio is read once more, in fixed memory,
     * since a repeated note shows only there.
     *
     * @throws org.pitchbench.InputException if the audio is damaged
     */
    public static List<Note> find(Audio audio, Track track) {
        Contour contour = new Contour(track);
        Melody melody = new Melody(contour);
        Segmenter.segment(audio, contour, melody);
        List<Note> notes = melody.notes().stream()
                .map(held -> Note.ofMidi(
                        toMillisecond(held.onsetSeconds()), toMillisecond(held.offsetSeconds()), held.midi()))
                .toList();
        double tuning = tuningCents(notes) / 100;
        return notes.stream()
                .map(note -> new Note(
                        note.onsetSeconds(), note.offsetSeconds(), note.f0Hz(), (int) Math.round(note.midi() - tuning)))
                .toList();
    }

    /** How far the notes' own scale lies above that of A4 at 440 Hz, within ±50. It is 0 if they agree on none. */
    public static double tuningCents(List<Note> notes) {
        double cos = 0;
        double sin = 0;
        for (Note note : notes) {
            cos += Math.cos(2 * Math.PI * note.midi());
            sin += Math.sin(2 * Math.PI * note.midi());
        }
        return cos * cos + sin * sin > LEAST_AGREEMENT * notes.size() ? 100 * Math.atan2(sin, cos) / (2 * Math.PI) : 0;
    }

    /** So that a CSV file and a MIDI file hold the very same times. */
    private static double toMillisecond(double seconds) {
        return Math.rint(1000 * seconds) / 1000;
    }
}

package org.pitchbench.engine.notes;

import java.util.List;
import org.pitchbench.engine.internal.contour.Contour;

/**
 * One note of a melody.
 *
 * @param f0Hz its pitch as it sounded
 * @param key the MIDI key that names it, where 60 is C4. It allows for the tuning of the whole melody, so it may not
 *     be the nearest to {@link #midi()}
 */
public record Note(double onsetSeconds, double offsetSeconds, double f0Hz, int key) {
    private static final List<String> NAMES = List.of("C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B");

    /** @throws IllegalArgumentException unless it has a length and a pitch, and starts at 0 or later */
    public Note {
        if (!(onsetSeconds >= 0 && offsetSeconds > onsetSeconds && f0Hz > 0 && Double.isFinite(offsetSeconds + f0Hz))) {
            throw new IllegalArgumentException(
                    "a note cannot last from " + onsetSeconds + " to " + offsetSeconds + " s at " + f0Hz + " Hz");
        }
    }

    /** A note that the nearest key names. */
    public static Note ofHz(double onsetSeconds, double offsetSeconds, double f0Hz) {
        return new Note(onsetSeconds, offsetSeconds, f0Hz, (int) Math.round(Contour.midiOf(f0Hz)));
    }

    /** The same, from a MIDI number that may have a fraction. */
    public static Note ofMidi(double onsetSeconds, double offsetSeconds, double midi) {
        return ofHz(onsetSeconds, offsetSeconds, Contour.hzOf(midi));
    }

    /** Its pitch as a MIDI number with a fraction, where 69 is 440 Hz. */
    public double midi() {
        return Contour.midiOf(f0Hz);
    }

    /** Its key's name, such as {@code F#4}. */
    public String name() {
        return nameOf(key);
    }

    /** The name of any key. */
    public static String nameOf(int key) {
        return NAMES.get(Math.floorMod(key, NAMES.size())) + (Math.floorDiv(key, NAMES.size()) - 1);
    }

    /** How far it lies above its key, with A4 at 440 Hz. */
    public double cents() {
        return 100 * (midi() - key);
    }
}

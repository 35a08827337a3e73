package org.pitchbench.engine.internal.notes;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.engine.internal.contour.Contour;

/** Gives each span its pitch, and joins a scoop or a fall, whose pitch never settles, to the note that it belongs to. */
public final class Melody implements Segmenter.Spans {
    /** One note, with its pitch as a MIDI number. */
    public record Held(double onsetSeconds, double offsetSeconds, double midi) {}

    private static final double LONGEST_GLIDE_SECONDS = 0.3;

    /** A glide moves this fast in each of the middle fifths of its span. A quick note is level in one of them. */
    private static final double GLIDE_SEMITONES_PER_SECOND = 5;

    private static final int PARTS = 5;

    private final Contour contour;
    private final List<Held> spans = new ArrayList<>();

    public Melody(Contour contour) {
        this.contour = contour;
    }

    @Override
    public void add(double onsetSeconds, double offsetSeconds) {
        double midi = NotePitch.of(contour, onsetSeconds, offsetSeconds);
        if (!Double.isNaN(midi)) {
            spans.add(new Held(onsetSeconds, offsetSeconds, midi));
        }
    }

    public List<Held> notes() {
        List<Held> notes = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Held note = spans.get(i);
            boolean startsPhrase = !joinsNext(i - 1);
            while (startsPhrase && joinsNext(i) && glides(spans.get(i), spans.get(i + 1).midi - spans.get(i).midi)) {
                i++;
                note = new Held(note.onsetSeconds, spans.get(i).offsetSeconds, spans.get(i).midi);
            }
            if (joinsNext(i) && !joinsNext(i + 1) && glides(spans.get(i + 1), spans.get(i + 1).midi - note.midi)) {
                i++;
                note = new Held(note.onsetSeconds, spans.get(i).offsetSeconds, note.midi);
            }
            notes.add(note);
        }
        return notes;
    }

    private boolean joinsNext(int span) {
        return span >= 0
                && span + 1 < spans.size()
                && spans.get(span).offsetSeconds >= spans.get(span + 1).onsetSeconds;
    }

    /** Whether the pitch keeps moving in the direction that the sign of {@code way} gives. */
    private boolean glides(Held span, double way) {
        double partSeconds = (span.offsetSeconds - span.onsetSeconds) / PARTS;
        boolean moving = PARTS * partSeconds <= LONGEST_GLIDE_SECONDS;
        for (int part = 1; moving && part < PARTS - 1; part++) {
            double seconds = span.onsetSeconds + part * partSeconds;
            double change = contour.midiAt(seconds + partSeconds) - contour.midiAt(seconds);
            moving = Math.signum(way) * change >= GLIDE_SEMITONES_PER_SECOND * partSeconds;
        }
        return moving;
    }
}

package org.pitchbench.engine.internal.notes;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.engine.internal.contour.Contour;
import org.pitchbench.engine.internal.contour.Vibrato;

/**
 * Gives each span its pitch, and joins what is no note of its own to the note that it belongs to: a swing of a vibrato,
 * and a scoop or a fall, whose pitch never settles.
 */
public final class Melody implements Segmenter.Spans {
    /** One note, with its pitch as a MIDI number. */
    public record Held(double onsetSeconds, double offsetSeconds, double midi) {}

    private static final double LONGEST_GLIDE_SECONDS = 0.3;

    /** A glide moves this fast in each of the middle fifths of its span. A quick note is level in one of them. */
    private static final double GLIDE_SEMITONES_PER_SECOND = 5;

    private static final int PARTS = 5;

    /** Half a cycle of the slowest vibrato. */
    private static final double LONGEST_SWING_SECONDS = 0.13;

    /** How far a swing may stray from its neighbour's vibrato, as a share of that vibrato's extent. */
    private static final double SWING_MISFIT = 0.6;

    private final Contour contour;
    private final List<Held> spans = new ArrayList<>();

    public Melody(Contour contour) {
        this.contour = contour;
    }

    @Override
    public void add(double onsetSeconds, double offsetSeconds) {
        double start = onsetSeconds;
        for (double step : CentreSteps.secondsIn(contour, onsetSeconds, offsetSeconds)) {
            addHeld(start, step);
            start = step;
        }
        addHeld(start, offsetSeconds);
    }

    private void addHeld(double onsetSeconds, double offsetSeconds) {
        double midi = NotePitch.of(contour, onsetSeconds, offsetSeconds);
        if (!Double.isNaN(midi)) {
            spans.add(new Held(onsetSeconds, offsetSeconds, midi));
        }
    }

    public List<Held> notes() {
        joinSwings();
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

    private void joinSwings() {
        for (int i = 0; i < spans.size(); i++) {
            Held swing = spans.get(i);
            if (swing.offsetSeconds - swing.onsetSeconds > LONGEST_SWING_SECONDS) {
                continue;
            }
            double before = joinsNext(i - 1) ? misfit(swing, spans.get(i - 1)) : Double.POSITIVE_INFINITY;
            double after = joinsNext(i) ? misfit(swing, spans.get(i + 1)) : Double.POSITIVE_INFINITY;
            if (Math.min(before, after) < SWING_MISFIT) {
                int host = before < after ? i - 1 : i + 1;
                Held note = spans.get(host);
                spans.set(
                        host,
                        new Held(
                                Math.min(note.onsetSeconds, swing.onsetSeconds),
                                Math.max(note.offsetSeconds, swing.offsetSeconds),
                                note.midi));
                spans.remove(i);
                // The swing before this one may have waited for a neighbour with a vibrato.
                i = Math.max(-1, i - 2);
            }
        }
    }

    /** How far a span's pitch lies from that of one cycle into a neighbour's vibrato, over that vibrato's extent. */
    private double misfit(Held swing, Held note) {
        double[] midi = contour.midiBetween(note.onsetSeconds, note.offsetSeconds);
        int count = Math.min(Vibrato.STEPS, midi.length);
        boolean follows = note.onsetSeconds > swing.onsetSeconds;
        return Vibrato.in(midi, follows ? 0 : midi.length - count, count, NotePitch.LEAST_VIBRATO_CYCLES)
                .map(vibrato -> {
                    double shift = (follows ? 1 : -1) / vibrato.rateHz();
                    double[] distances = contour.midiBetween(swing.onsetSeconds, swing.offsetSeconds);
                    for (int step = 0; step < distances.length; step++) {
                        double seconds = swing.onsetSeconds + shift + step * Contour.STEP_SECONDS;
                        distances[step] = Math.abs(distances[step] - contour.midiAt(seconds));
                    }
                    return 100 * NotePitch.median(distances) / vibrato.extentCents();
                })
                .filter(Double::isFinite)
                .orElse(Double.POSITIVE_INFINITY);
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

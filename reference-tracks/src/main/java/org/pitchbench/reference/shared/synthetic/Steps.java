package org.pitchbench.reference.shared.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.internal.synthetic.Contour;
import org.pitchbench.reference.internal.synthetic.Harmonics;
import org.pitchbench.reference.internal.synthetic.Note;
import org.pitchbench.reference.internal.synthetic.Take;
import org.pitchbench.reference.internal.synthetic.Timbre;
import org.pitchbench.reference.internal.synthetic.Tract;
import org.pitchbench.reference.internal.synthetic.Turns;
import org.pitchbench.reference.internal.synthetic.Voice;
import org.pitchbench.reference.internal.synthetic.VoiceQuality;
import org.pitchbench.reference.shared.RandomSource;

/**
 * Phrases of two notes in one register, for measuring latency. The reference has a row exactly at each start, change
 * and end of a note. These fall at every phase of a 10 ms hop, so that no grid of frames is favoured.
 */
public final class Steps {
    public enum Sound {
        PLUCKED,
        SUNG
    }

    /** A sound on one note, from which each phrase steps away or to which it returns. */
    public record Register(Sound sound, String note, double f0Hz) {
        /** Such as {@code plucked E2}. */
        public String name() {
            return (sound == Sound.SUNG ? "sung " : "plucked ") + note;
        }

        private double centsAway(int phrase) {
            return 100.0 * SEMITONES[phrase] * (f0Hz > HIGH_HZ ? -1 : 1);
        }

        /** Whether a range holds every note of its phrases. */
        public boolean liesWithin(double minHz, double maxHz) {
            return IntStream.range(0, SEMITONES.length)
                    .mapToDouble(phrase -> f0Hz * Math.pow(2, centsAway(phrase) / 1200))
                    .allMatch(hz -> Math.min(hz, f0Hz) >= minHz && Math.max(hz, f0Hz) <= maxHz);
        }
    }

    /** From a bass guitar's lowest string to a soprano's top. */
    public static final List<Register> REGISTERS = List.of(
            new Register(Sound.PLUCKED, "E1", 41.2),
            new Register(Sound.PLUCKED, "E2", 82.41),
            new Register(Sound.PLUCKED, "E3", 164.81),
            new Register(Sound.PLUCKED, "E4", 329.63),
            new Register(Sound.PLUCKED, "E5", 659.26),
            new Register(Sound.SUNG, "E2", 82.41),
            new Register(Sound.SUNG, "A2", 110),
            new Register(Sound.SUNG, "A3", 220),
            new Register(Sound.SUNG, "A4", 440),
            new Register(Sound.SUNG, "C6", 1046.5));

    private static final int[] SEMITONES = {5, 2, 3, 7, 4};
    /** Above this, a phrase steps down. */
    private static final double HIGH_HZ = 700;

    private static final int NOTE_MS = 304;
    private static final int PAUSE_MS = 204;
    private static final int ROW_MS = 10;
    private static final double NOTE_SECONDS = NOTE_MS / 1000.0;
    private static final double PLUCKED_AT = 0.18;
    private static final int PARTIALS = 24;
    /** No microphone gives digital silence. This is about 60 dB under the notes. */
    private static final double NOISE = 0.0003;

    private record Placed(int startMs, Contour f0Hz) {}

    private final List<Placed> notes = new ArrayList<>();
    private final Audio audio;
    private final int lengthMs;

    /** All five phrases, at 48 kHz. */
    public Steps(Register register) {
        this(register, SEMITONES.length, 48_000);
    }

    public Steps(Register register, int phrases, int rateHz) {
        RandomSource random = new RandomSource(Math.round(register.f0Hz()));
        lengthMs = PAUSE_MS + phrases * (2 * NOTE_MS + PAUSE_MS);
        Take take = new Take(lengthMs / 1000.0, rateHz);
        for (int phrase = 0; phrase < phrases; phrase++) {
            int startMs = PAUSE_MS + phrase * (2 * NOTE_MS + PAUSE_MS);
            double away = register.centsAway(phrase);
            Contour vibrato = Contour.sine(5.5).times(register.sound() == Sound.SUNG ? 15 : 0);
            Contour first =
                    vibrato.plus(Contour.constant(phrase % 2 == 0 ? 0 : away)).centsAbove(register.f0Hz());
            Contour second =
                    vibrato.plus(Contour.constant(phrase % 2 == 0 ? away : 0)).centsAbove(register.f0Hz());
            notes.add(new Placed(startMs, first));
            notes.add(new Placed(startMs + NOTE_MS, second));
            if (register.sound() == Sound.SUNG) {
                take.addUnpitched(
                        startMs / 1000.0, sung(first, second, "aeoia".substring(phrase, phrase + 1), rateHz, random));
            } else {
                take.addUnpitched(startMs / 1000.0, plucked(first, rateHz, random));
                take.addUnpitched((startMs + NOTE_MS) / 1000.0, plucked(second, rateHz, random));
            }
        }
        float[] samples = take.audio().samples();
        for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) random.between(-NOISE, NOISE);
        }
        audio = Audio.of(samples, rateHz);
    }

    /** Its upper partials die first, and the pick leaves a click. */
    private static float[] plucked(Contour f0Hz, int rateHz, RandomSource random) {
        Timbre string = Timbre.inSinePhase((partial, hz, seconds) -> partial > PARTIALS
                ? 0
                : Turns.sin(partial * PLUCKED_AT / 2) / partial * StrictMath.exp(-seconds * (2 + hz / 300)));
        float[] sound =
                Harmonics.tone(new Note(NOTE_SECONDS, f0Hz, Contour.gate(NOTE_SECONDS, 0.001, 0.003)), string, rateHz);
        int click = rateHz / 250;
        for (int i = 0; i < click; i++) {
            sound[i] += (float) (random.between(-0.3, 0.3) * (click - i) / click);
        }
        return Take.toPeak(sound, 1);
    }

    /** Legato: the voice goes on through the change. */
    private static float[] sung(Contour first, Contour second, String vowel, int rateHz, RandomSource random) {
        Contour f0Hz = seconds -> seconds < NOTE_SECONDS ? first.at(seconds) : second.at(seconds - NOTE_SECONDS);
        Note note = new Note(2 * NOTE_SECONDS, f0Hz, Contour.gate(2 * NOTE_SECONDS, 0.01, 0.01));
        Tract tract = Tract.vowel(vowel).openedFor(Math.max(first.at(0), second.at(0)));
        VoiceQuality quality = new VoiceQuality(0.6, 4_000, 0.003, 0.02, 0.02);
        return Take.toPeak(new Voice(note, seconds -> tract, quality, rateHz, random).samples(), 1);
    }

    public Audio audio() {
        return audio;
    }

    public Track reference() {
        SortedSet<Integer> rowsMs = new TreeSet<>();
        for (int ms = 0; ms < lengthMs; ms += ROW_MS) {
            rowsMs.add(ms);
        }
        notes.forEach(note -> rowsMs.addAll(List.of(note.startMs(), note.startMs() + NOTE_MS)));
        Track.Builder track = Track.builder(List.of());
        for (int ms : rowsMs) {
            track.add(
                    ms / 1000.0,
                    notes.stream()
                            .filter(note -> ms >= note.startMs() && ms < note.startMs() + NOTE_MS)
                            .mapToDouble(note -> note.f0Hz().at((ms - note.startMs()) / 1000.0))
                            .sum());
        }
        return track.build();
    }
}

package org.pitchbench.reference.internal.synthetic;

import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.reference.shared.RandomSource;

/** Turns one line of the suite's manifest, such as {@code tone:f0=220}, into a take. */
public final class Recipes {
    private static final Parameter RATE = Parameter.integer("rate", 16_000, 8_000, 96_000, "sample rate, Hz");
    private static final Parameter F0 = Parameter.number("f0", 220, 20, 4_000, "F0 of the first note, Hz");
    private static final Parameter LENGTH = Parameter.number("length", 400, 1, 10_000, "length, ms");
    private static final Parameter WAVE = Parameter.choice("wave", "sine", List.of("sine", "sawtooth"), "waveform");
    private static final Parameter SLOPE = Parameter.number("slope", 0, -12, 12, "change of F0, oct/s");
    private static final Parameter SEED = Parameter.integer("seed", 1, 0, Integer.MAX_VALUE, "seed");
    private static final Parameter VOWEL = Parameter.choice("vowel", "a", List.of("a", "e", "i", "o", "u"), "vowel");
    private static final Parameter SIZE = Parameter.number("formants", 1, 0.8, 1.4, "formants against a man's");
    private static final Parameter STEP = Parameter.number("step", 2, -12, 12, "second note's interval, semitones");
    private static final Parameter VIBRATO = Parameter.number("vibrato", 40, 0, 150, "vibrato's amplitude, cents");
    private static final Parameter SCOOP = Parameter.number("scoop", 120, 0, 500, "how flat a note starts, cents");
    private static final Parameter OPEN = Parameter.number("open", 0.6, 0.3, 0.9, "open quotient");
    private static final Parameter JITTER = Parameter.number("jitter", 0.4, 0, 5, "jitter, %");
    private static final Parameter SHIMMER = Parameter.number("shimmer", 2, 0, 20, "shimmer, %");
    private static final Parameter BREATH = Parameter.number("breath", 2, 0, 30, "breath noise, % of a pulse");

    private static final double SUNG_SECONDS = 0.9;
    private static final double SUNG_PAUSE_SECONDS = 0.13;
    private static final double GLIDE_SECONDS = 0.25;
    private static final double GLIDE_PAUSE_SECONDS = 0.08;
    private static final double GLIDE_SWING_DB = 12;

    private Recipes() {}

    public static Take make(String recipe) {
        return switch (Arguments.nameOf(recipe)) {
            case "tone" -> tone(parse(recipe, RATE, F0, LENGTH, WAVE));
            case "note" -> PlayedNote.make(Arguments.parse(recipe, PlayedNote.PARAMETERS, Map.of()));
            case "talk" -> Conversation.make(Arguments.parse(recipe, Conversation.PARAMETERS, Map.of()));
            case "glides" -> glides(parse(recipe, RATE, SLOPE));
            case "sung" ->
                sung(parse(recipe, RATE, F0, SEED, VOWEL, SIZE, STEP, VIBRATO, SCOOP, OPEN, JITTER, SHIMMER, BREATH));
            default -> throw new IllegalArgumentException("no recipe for " + recipe);
        };
    }

    private static Arguments parse(String recipe, Parameter... parameters) {
        return Arguments.parse(recipe, List.of(parameters), Map.of());
    }

    private static Take tone(Arguments given) {
        Take take = new Take(given.number(LENGTH) / 1000, given.integer(RATE));
        Note note = new Note(take.seconds(), Contour.constant(given.number(F0)), Contour.constant(1));
        Timbre timbre = given.text(WAVE).equals("sine") ? Timbre.SINE : Timbre.SAWTOOTH;
        take.add(0, note, Harmonics.tone(note, timbre, take.rateHz()));
        return take;
    }

    /** Two notes with a pause between. Each scoops up to its pitch, and then its vibrato grows. */
    private static Take sung(Arguments given) {
        UniformRandomProvider random = new RandomSource(given.integer(SEED));
        Take take = new Take(2 * SUNG_SECONDS + 3 * SUNG_PAUSE_SECONDS, given.integer(RATE));
        VoiceQuality quality = new VoiceQuality(
                given.number(OPEN),
                4_000,
                given.number(JITTER) / 100,
                given.number(SHIMMER) / 100,
                given.number(BREATH) / 100);
        for (int i = 0; i < 2; i++) {
            Contour vibrato = Contour.sine(random.nextDouble(5, 6.5)).times(Contour.rise(0.15, 0.45));
            Contour f0Hz = Contour.constant(100 * i * given.number(STEP))
                    .plus(Contour.rise(0.14, 0).times(-given.number(SCOOP)))
                    .plus(vibrato.times(given.number(VIBRATO)))
                    .centsAbove(given.number(F0));
            Contour swell = Contour.wander(SUNG_SECONDS, 3, random).times(3).fromDecibels();
            Note note = new Note(SUNG_SECONDS, f0Hz, swell.times(Contour.gate(SUNG_SECONDS, 0.04, 0.05)));
            Tract tract =
                    Tract.vowel(given.text(VOWEL)).scaled(given.number(SIZE)).openedFor(f0Hz.at(0.15));
            take.add(
                    SUNG_PAUSE_SECONDS + i * (SUNG_SECONDS + SUNG_PAUSE_SECONDS),
                    note,
                    new Voice(note, seconds -> tract, quality, take.rateHz(), random));
        }
        return take;
    }

    /**
     * Three glides at one slope: one grows louder, one softer, one swells. Formants weight the harmonics but do not
     * filter them, since a filter's delay of 2 ms would be 24 cents at 10 oct/s.
     */
    private static Take glides(Arguments given) {
        Take take = new Take(3 * GLIDE_SECONDS + 4 * GLIDE_PAUSE_SECONDS, given.integer(RATE));
        Contour centred = seconds -> seconds - GLIDE_SECONDS / 2;
        double[] centresHz = {170, 210, 260};
        List<Timbre> timbres = List.of(Timbre.SAWTOOTH, spoken("a"), spoken("e"));
        List<Contour> levels = List.of(
                centred.times(1 / GLIDE_SECONDS),
                centred.times(-1 / GLIDE_SECONDS),
                seconds -> Turns.sin(seconds / GLIDE_SECONDS / 2) - 0.5);
        for (int i = 0; i < centresHz.length; i++) {
            Note note = new Note(
                    GLIDE_SECONDS,
                    centred.times(1200 * given.number(SLOPE)).centsAbove(centresHz[i]),
                    levels.get(i)
                            .times(GLIDE_SWING_DB)
                            .fromDecibels()
                            .times(Contour.gate(GLIDE_SECONDS, 0.005, 0.005)));
            take.add(
                    GLIDE_PAUSE_SECONDS + i * (GLIDE_SECONDS + GLIDE_PAUSE_SECONDS),
                    note,
                    Harmonics.tone(note, timbres.get(i), take.rateHz()));
        }
        return take;
    }

    private static Timbre spoken(String vowel) {
        Tract tract = Tract.vowel(vowel).damped(3, 3);
        return Timbre.inSinePhase((harmonic, hz, seconds) -> 0.7 * tract.gainAt(hz) / harmonic);
    }
}

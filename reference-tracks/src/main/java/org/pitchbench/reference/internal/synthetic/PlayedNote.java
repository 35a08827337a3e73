package org.pitchbench.reference.internal.synthetic;

import java.util.List;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** The suite's recipe {@code note}: one note that any tuner gets right, which may be held, decaying, stiff or low. */
final class PlayedNote {
    private static final Parameter F0 = Parameter.number("f0", 220, 20, 4_000, "the first partial, Hz");
    private static final Parameter LENGTH = Parameter.number("length", 2_000, 100, 60_000, "length, ms");
    private static final Parameter LEAD = Parameter.number("lead", 200, 0, 10_000, "the pause before it, ms");
    private static final Parameter PAUSE = Parameter.number("pause", 200, 0, 10_000, "the pause after it, ms");
    private static final Parameter DECAY = Parameter.number("decay", 0, 0, 100, "fall of its level, dB/s");
    private static final Parameter STIFFNESS = Parameter.number("stiffness", 0, 0, 0.01, "inharmonicity coefficient");
    private static final Parameter ODD = Parameter.number("odd", 0, -40, 0, "level of the odd partials, dB");
    private static final Parameter VIBRATO = Parameter.number("vibrato", 0, 0, 150, "vibrato's amplitude, cents");
    private static final Parameter HUM = Parameter.number("hum", 0, 0, 60, "mains hum 30 dB under the note, Hz");

    static final List<Parameter> PARAMETERS = List.of(F0, LENGTH, LEAD, PAUSE, DECAY, STIFFNESS, ODD, VIBRATO, HUM);

    private static final int RATE_HZ = 16_000;
    private static final int PARTIALS = 10;
    private static final double VIBRATO_HZ = 5.5;
    private static final double HUM_DB = -30;

    private PlayedNote() {}

    static Take make(Arguments given) {
        double seconds = given.number(LENGTH) / 1000;
        double leadSeconds = given.number(LEAD) / 1000;
        Take take = new Take(leadSeconds + seconds + given.number(PAUSE) / 1000, RATE_HZ);
        Contour f0Hz = Contour.sine(VIBRATO_HZ).times(given.number(VIBRATO)).centsAbove(given.number(F0));
        Contour decay = time -> -given.number(DECAY) * time;
        Note note = new Note(seconds, f0Hz, decay.fromDecibels().times(Contour.gate(seconds, 0.005, 0.02)));
        double stiffness = given.number(STIFFNESS);
        double odd = Contour.constant(given.number(ODD)).fromDecibels().at(0);
        if (stiffness == 0) {
            Timbre timbre = Timbre.inSinePhase((partial, hz, time) -> amplitude(partial, odd));
            take.add(leadSeconds, note, Harmonics.tone(note, timbre, RATE_HZ));
        } else {
            take.add(leadSeconds, note, new float[0]);
            for (int partial = 1; partial <= PARTIALS; partial++) {
                double ratio = partial * Math.sqrt((1 + stiffness * partial * partial) / (1 + stiffness));
                Note sine = new Note(seconds, f0Hz.times(ratio), note.level().times(amplitude(partial, odd)));
                take.addUnpitched(leadSeconds, Harmonics.tone(sine, Timbre.SINE, RATE_HZ));
            }
        }
        if (given.number(HUM) > 0) {
            addHum(take, given.number(HUM), HUM_DB);
        }
        return take;
    }

    /** Mains hum from end to end, which the reference calls unvoiced. */
    static void addHum(Take take, double hz, double db) {
        Note hum = new Note(
                take.seconds(), Contour.constant(hz), Contour.constant(db).fromDecibels());
        Timbre buzz = Timbre.inSinePhase((partial, partialHz, time) -> amplitude(partial, 1));
        take.addUnpitched(0, Harmonics.tone(hum, buzz, take.rateHz()));
    }

    private static double amplitude(int partial, double oddGain) {
        return partial > PARTIALS ? 0 : (partial % 2 == 1 ? oddGain : 1) / partial;
    }
}

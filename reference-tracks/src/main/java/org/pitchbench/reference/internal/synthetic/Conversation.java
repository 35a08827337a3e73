package org.pitchbench.reference.internal.synthetic;

import java.util.List;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.reference.shared.RandomSource;

/** The suite's recipe {@code talk}: two speakers take a turn each, with what lies between turns in a whole recording. */
final class Conversation {
    private static final Parameter SEED = Parameter.integer("seed", 1, 0, Integer.MAX_VALUE, "seed");
    private static final Parameter PAUSE = Parameter.number("pause", 0, 0, 60_000, "a pause between the turns, ms");
    private static final Parameter SECOND = Parameter.number("second", 0, -60, 60, "the second turn's level, dB");
    private static final Parameter HUM = Parameter.number("hum", 0, 0, 60, "mains hum 36 dB under the peak, Hz");
    private static final Parameter BANG = Parameter.number("bang", 0, 0, 40, "a thud before each turn, dB over it");
    static final List<Parameter> PARAMETERS = List.of(SEED, PAUSE, SECOND, HUM, BANG);

    private static final int RATE_HZ = 16_000;
    private static final double TURN_SECONDS = 2.8;
    private static final double LEAD_SECONDS = 0.4;
    private static final double PHRASE_SECONDS = 1.6;
    private static final double BANG_SECONDS = 0.15;
    private static final double HUM_DB = -36;

    private Conversation() {}

    static Take make(Arguments given) {
        double pauseSeconds = given.number(PAUSE) / 1000;
        Take take = new Take(2 * TURN_SECONDS + pauseSeconds, RATE_HZ);
        RandomSource random = new RandomSource(given.integer(SEED));
        for (int turn = 0; turn < 2; turn++) {
            double startSeconds = turn * (TURN_SECONDS + pauseSeconds);
            Take voice = new Take(take.seconds(), RATE_HZ);
            new Speaker(voice, random).say(startSeconds + LEAD_SECONDS, PHRASE_SECONDS);
            take.mix(voice, gain(turn * given.number(SECOND)));
            if (given.number(BANG) > 0) {
                Contour decay = Contour.gate(BANG_SECONDS, 0.001, BANG_SECONDS);
                new Unpitched(take, random)
                        .band(startSeconds + 0.1, BANG_SECONDS, 120, 400, decay, gain(given.number(BANG)));
            }
        }
        if (given.number(HUM) > 0) {
            PlayedNote.addHum(take, given.number(HUM), HUM_DB);
        }
        return take;
    }

    private static double gain(double db) {
        return Contour.constant(db).fromDecibels().at(0);
    }
}

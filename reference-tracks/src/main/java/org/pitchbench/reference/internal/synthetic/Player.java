package org.pitchbench.reference.internal.synthetic;

import org.pitchbench.reference.internal.synthetic.Instrument.Family;
import org.pitchbench.reference.internal.synthetic.RandomScene.Kind;

/** Fills a take with one instrument's tune: detached or joined notes, with the noise of bow, breath or pluck. */
final class Player {
    private final Take take;
    private final Dice dice;
    private final Unpitched unpitched;
    private final Instrument instrument;
    private final Melody melody;
    private final double noteSeconds;
    private final double vibratoCents;
    private final double noisePeak;

    Player(Take take, Dice dice) {
        this.take = take;
        this.dice = dice;
        unpitched = new Unpitched(take, dice);
        instrument = new Instrument(dice);
        melody = new Melody(dice, instrument.centreHz, Kind.INSTRUMENT);
        noteSeconds = dice.logBetween(0.15, 1) + 5 / instrument.centreHz;
        vibratoCents = dice.chance(0.4) ? 0 : instrument.family.vibratoCents * dice.between(0.3, 1.2);
        noisePeak = switch (instrument.family) {
            case NEARLY_PURE, PLUCKED -> 0;
            case FLUTE, BOWED -> dice.gainBetween(-36, -14);
            default -> dice.gainBetween(-50, -26);
        };
    }

    void play() {
        double joinChance = dice.between(0.1, 0.9);
        double now = dice.between(0, 0.4);
        while (now < take.seconds()) {
            double seconds = noteSeconds * dice.logBetween(0.5, 2);
            note(now, seconds);
            now += seconds + (dice.chance(joinChance) ? -dice.between(0.005, 0.025) : dice.logBetween(0.03, 0.6));
        }
    }

    private void note(double start, double seconds) {
        double attack = Math.min(0.4 * seconds, instrument.family.attackSeconds * dice.logBetween(0.4, 1.6));
        boolean plucked = instrument.family == Family.PLUCKED;
        double fallDb = plucked ? Math.min(30, seconds * dice.logBetween(12, 70)) : dice.between(-3, 6);
        Contour decayDb = time -> -fallDb * time / seconds;
        Contour level = decayDb.plus(Contour.rise(attack, -0.003).times(-22))
                .plus(Contour.rise(seconds - Math.min(0.4 * seconds, dice.logBetween(0.02, 0.15)), seconds)
                        .times(plucked ? -6 : dice.between(-26, -10)))
                .plus(dice.wander(seconds, 8, plucked ? 0 : dice.between(0, 2)))
                .fromDecibels()
                .times(Contour.gate(seconds, 0.003, 0.008));
        Contour cents = Contour.constant(melody.nextCents() + dice.between(-12, 12))
                .plus(Contour.sine(dice.between(4.8, 7))
                        .times(Contour.rise(0.03, 0.3))
                        .times(vibratoCents))
                .plus(Contour.rise(0.03 + attack, -0.01).times(plucked ? dice.between(0, 20) : dice.between(-70, 25)))
                .plus(dice.wander(seconds, 18, plucked ? 0 : dice.between(0, 7)));
        Note note = new Note(seconds, Kind.INSTRUMENT.inRange(cents.centsAbove(melody.centreHz())), level);
        double peak = dice.gainBetween(-10, 0);
        take.add(start, note, Take.toPeak(Harmonics.tone(note, instrument.timbre(level), take.rateHz()), peak));
        if (noisePeak > 0) {
            unpitched.band(start, seconds, dice.logBetween(700, 4_000), 2_500, level, peak * noisePeak);
        }
        if (instrument.family != Family.NEARLY_PURE && dice.chance(0.6)) {
            unpitched.burst(start, peak * dice.gainBetween(-32, plucked ? -6 : -16));
        }
    }
}

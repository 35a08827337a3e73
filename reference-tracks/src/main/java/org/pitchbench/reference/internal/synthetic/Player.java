package org.pitchbench.reference.internal.synthetic;

import org.pitchbench.reference.internal.synthetic.Instrument.Family;
import org.pitchbench.reference.shared.RandomSource;

/** Fills a take with one instrument's tune: detached or joined notes, with the noise of bow, breath or pluck. */
public final class Player {
    private final Take take;
    private final RandomSource random;
    private final Unpitched unpitched;
    private final Instrument instrument;
    private final Melody melody;
    private final double noteSeconds;
    private final double vibratoCents;
    private final double noisePeak;

    public Player(Take take, RandomSource random) {
        this.take = take;
        this.random = random;
        unpitched = new Unpitched(take, random);
        instrument = new Instrument(random);
        melody = new Melody(random, instrument.centreHz, Compass.INSTRUMENT);
        noteSeconds = random.logBetween(0.15, 1) + 5 / instrument.centreHz;
        vibratoCents = random.chance(0.4) ? 0 : instrument.family.vibratoCents * random.between(0.3, 1.2);
        noisePeak = switch (instrument.family) {
            case NEARLY_PURE, PLUCKED -> 0;
            case FLUTE, BOWED -> random.gainBetween(-36, -14);
            default -> random.gainBetween(-50, -26);
        };
    }

    public void play() {
        double joinChance = random.between(0.1, 0.9);
        double now = random.between(0, 0.4);
        while (now < take.seconds()) {
            double seconds = noteSeconds * random.logBetween(0.5, 2);
            note(now, seconds);
            now += seconds + (random.chance(joinChance) ? -random.between(0.005, 0.025) : random.logBetween(0.03, 0.6));
        }
    }

    private void note(double start, double seconds) {
        double attack = Math.min(0.4 * seconds, instrument.family.attackSeconds * random.logBetween(0.4, 1.6));
        boolean plucked = instrument.family == Family.PLUCKED;
        double fallDb = plucked ? Math.min(30, seconds * random.logBetween(12, 70)) : random.between(-3, 6);
        Contour decayDb = time -> -fallDb * time / seconds;
        Contour level = decayDb.plus(Contour.rise(attack, -0.003).times(-22))
                .plus(Contour.rise(seconds - Math.min(0.4 * seconds, random.logBetween(0.02, 0.15)), seconds)
                        .times(plucked ? -6 : random.between(-26, -10)))
                .plus(Contour.wander(random, seconds, 8, plucked ? 0 : random.between(0, 2)))
                .fromDecibels()
                .times(Contour.gate(seconds, 0.003, 0.008));
        Contour cents = Contour.constant(melody.nextCents() + random.between(-12, 12))
                .plus(Contour.sine(random.between(4.8, 7))
                        .times(Contour.rise(0.03, 0.3))
                        .times(vibratoCents))
                .plus(Contour.rise(0.03 + attack, -0.01)
                        .times(plucked ? random.between(0, 20) : random.between(-70, 25)))
                .plus(Contour.wander(random, seconds, 18, plucked ? 0 : random.between(0, 7)));
        Note note = new Note(seconds, Compass.INSTRUMENT.inRange(cents.centsAbove(melody.centreHz())), level);
        double peak = random.gainBetween(-10, 0);
        take.add(start, note, Take.toPeak(Harmonics.tone(note, instrument.timbre(level), take.rateHz()), peak));
        if (noisePeak > 0) {
            unpitched.band(start, seconds, random.logBetween(700, 4_000), 2_500, level, peak * noisePeak);
        }
        if (instrument.family != Family.NEARLY_PURE && random.chance(0.6)) {
            unpitched.burst(start, peak * random.gainBetween(-32, plucked ? -6 : -16));
        }
    }
}

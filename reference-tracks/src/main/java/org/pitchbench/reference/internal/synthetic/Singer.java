package org.pitchbench.reference.internal.synthetic;

import org.pitchbench.reference.internal.synthetic.RandomScene.Kind;

/** Fills a take with song: legato phrases with scoops, slides and vibrato, parted by consonants and breaths. */
final class Singer {
    private final Take take;
    private final Dice dice;
    private final Unpitched unpitched;
    private final Melody melody;
    private final Throat throat;
    private final double vibratoCents;
    private final double vibratoHz;
    private final double noteSeconds;
    private final boolean opensJaw;

    Singer(Take take, Dice dice) {
        this.take = take;
        this.dice = dice;
        unpitched = new Unpitched(take, dice);
        melody = new Melody(
                dice, dice.chance(0.5) ? dice.logBetween(130, 450) : dice.logBetween(72, 1_250), Kind.SINGING);
        throat = new Throat(dice, melody.centreHz(), 0.6);
        vibratoCents = dice.chance(0.3) ? 0 : dice.logBetween(15, 130);
        vibratoHz = dice.between(4.5, 7.2);
        noteSeconds = dice.logBetween(0.18, 0.7);
        opensJaw = melody.centreHz() > 450 || dice.chance(0.4);
    }

    void sing() {
        double now = dice.between(0, 0.5);
        while (now < take.seconds()) {
            if (dice.chance(0.6)) {
                double seconds = dice.between(0.04, 0.16);
                if (dice.chance(0.4)) {
                    unpitched.burst(now + seconds - 0.03, dice.gainBetween(-28, -10));
                } else {
                    unpitched.fricative(now, seconds + 0.01, dice.gainBetween(-32, -10));
                }
                now += seconds;
            }
            now += phrase(now) + 0.02;
            if (dice.chance(0.5)) {
                double pause = dice.logBetween(0.15, 0.8);
                unpitched.breath(now + 0.2 * pause, 0.7 * pause, throat.own(dice.vowel()), dice.gainBetween(-48, -20));
                now += pause;
            }
        }
    }

    private double phrase(double start) {
        Articulation run = new Articulation(dice, throat);
        Knots tune = new Knots();
        Knots vibratoDepth = new Knots();
        do {
            double from = run.seconds();
            if (dice.chance(0.35)) {
                run.sonorant(dice.between(0.05, 0.12));
            } else if (dice.chance(0.15)) {
                run.obstruent(dice.between(0.04, 0.08));
            }
            run.vowel(noteSeconds * dice.logBetween(0.5, 2), dice.between(-6, 0));
            double length = run.seconds() - from;
            double slide = Math.min(0.3 * length, dice.logBetween(0.025, 0.12));
            double cents = melody.nextCents() + dice.between(-25, 25);
            tune.add(from + slide, cents + dice.between(-45, 45))
                    .add(from + 2 * slide, cents)
                    .add(from + length - slide, cents + dice.between(-20, 20));
            vibratoDepth.add(from + slide, 0.2).add(from + 0.7 * length, Math.min(1, 2.5 * length));
        } while (start + run.seconds() < take.seconds() && dice.chance(0.6));
        double seconds = run.seconds();
        Contour cents = tune.plus(run.cents())
                .plus(Contour.sine(vibratoHz).times(vibratoDepth).times(vibratoCents))
                .plus(Contour.rise(dice.between(0.05, 0.2), -0.02).times(dice.between(-350, 80)))
                .plus(Contour.rise(seconds - dice.between(0.04, 0.15), seconds + 0.02)
                        .times(dice.between(-300, 80)))
                .plus(dice.wander(seconds, 14, dice.between(3, 18)));
        Contour f0Hz = Kind.SINGING.inRange(cents.centsAbove(melody.centreHz()));
        Contour level = run.level(dice.logBetween(0.02, 0.15), dice.logBetween(0.04, 0.4))
                .times(dice.wander(seconds, 5, 2.5).fromDecibels());
        throat.voice(
                take,
                start,
                new Note(seconds, f0Hz, level),
                time -> opensJaw ? run.tractAt(time).openedFor(f0Hz.at(time)) : run.tractAt(time),
                dice.gainBetween(-10, 0),
                dice.chance(0.04));
        return seconds;
    }
}

package org.pitchbench.reference.internal.synthetic;

import org.pitchbench.reference.shared.RandomSource;

/** Fills a take with song: legato phrases with scoops, slides and vibrato, parted by consonants and breaths. */
public final class Singer {
    private final Take take;
    private final RandomSource random;
    private final Unpitched unpitched;
    private final Melody melody;
    private final Throat throat;
    private final double vibratoCents;
    private final double vibratoHz;
    private final double noteSeconds;
    private final boolean opensJaw;

    public Singer(Take take, RandomSource random) {
        this.take = take;
        this.random = random;
        unpitched = new Unpitched(take, random);
        melody = new Melody(
                random,
                random.chance(0.5) ? random.logBetween(130, 450) : random.logBetween(72, 1_250),
                Compass.SINGING);
        throat = new Throat(random, melody.centreHz(), 0.6);
        vibratoCents = random.chance(0.3) ? 0 : random.logBetween(15, 130);
        vibratoHz = random.between(4.5, 7.2);
        noteSeconds = random.logBetween(0.18, 0.7);
        opensJaw = melody.centreHz() > 450 || random.chance(0.4);
    }

    public void sing() {
        double now = random.between(0, 0.5);
        while (now < take.seconds()) {
            if (random.chance(0.6)) {
                double seconds = random.between(0.04, 0.16);
                if (random.chance(0.4)) {
                    unpitched.burst(now + seconds - 0.03, random.gainBetween(-28, -10));
                } else {
                    unpitched.fricative(now, seconds + 0.01, random.gainBetween(-32, -10));
                }
                now += seconds;
            }
            now += phrase(now) + 0.02;
            if (random.chance(0.5)) {
                double pause = random.logBetween(0.15, 0.8);
                unpitched.breath(
                        now + 0.2 * pause,
                        0.7 * pause,
                        throat.own(Tract.anyVowel(random)),
                        random.gainBetween(-48, -20));
                now += pause;
            }
        }
    }

    private double phrase(double start) {
        Articulation run = new Articulation(random, throat);
        Knots tune = new Knots();
        Knots vibratoDepth = new Knots();
        do {
            double from = run.seconds();
            if (random.chance(0.35)) {
                run.sonorant(random.between(0.05, 0.12));
            } else if (random.chance(0.15)) {
                run.obstruent(random.between(0.04, 0.08));
            }
            run.vowel(noteSeconds * random.logBetween(0.5, 2), random.between(-6, 0));
            double length = run.seconds() - from;
            double slide = Math.min(0.3 * length, random.logBetween(0.025, 0.12));
            double cents = melody.nextCents() + random.between(-25, 25);
            tune.add(from + slide, cents + random.between(-45, 45))
                    .add(from + 2 * slide, cents)
                    .add(from + length - slide, cents + random.between(-20, 20));
            vibratoDepth.add(from + slide, 0.2).add(from + 0.7 * length, Math.min(1, 2.5 * length));
        } while (start + run.seconds() < take.seconds() && random.chance(0.6));
        double seconds = run.seconds();
        Contour cents = tune.plus(run.cents())
                .plus(Contour.sine(vibratoHz).times(vibratoDepth).times(vibratoCents))
                .plus(Contour.rise(random.between(0.05, 0.2), -0.02).times(random.between(-350, 80)))
                .plus(Contour.rise(seconds - random.between(0.04, 0.15), seconds + 0.02)
                        .times(random.between(-300, 80)))
                .plus(Contour.wander(random, seconds, 14, random.between(3, 18)));
        Contour f0Hz = Compass.SINGING.inRange(cents.centsAbove(melody.centreHz()));
        Contour level = run.level(random.logBetween(0.02, 0.15), random.logBetween(0.04, 0.4))
                .times(Contour.wander(random, seconds, 5, 2.5).fromDecibels());
        throat.voice(
                take,
                start,
                new Note(seconds, f0Hz, level),
                time -> opensJaw ? run.tractAt(time).openedFor(f0Hz.at(time)) : run.tractAt(time),
                random.gainBetween(-10, 0),
                random.chance(0.04));
        return seconds;
    }
}

package org.pitchbench.reference.internal.synthetic;

import org.pitchbench.reference.shared.RandomSource;

/** Fills a take with babble: phrases of voiced runs, parted by unvoiced consonants, breaths and pauses. */
public final class Speaker {
    private final Take take;
    private final RandomSource random;
    private final Unpitched unpitched;
    private final Throat throat;
    private final double typicalHz;
    private final double swingCents;
    private final double pace;
    private double now;

    public Speaker(Take take, RandomSource random) {
        this.take = take;
        this.random = random;
        unpitched = new Unpitched(take, random);
        typicalHz = random.logBetween(72, 310);
        throat = new Throat(random, typicalHz, 1);
        swingCents = random.logBetween(120, 600);
        pace = random.logBetween(0.7, 1.4);
    }

    public void speak() {
        now = random.between(0, 0.5);
        while (now < take.seconds()) {
            phrase(random.between(0.5, 2.4));
            double pause = random.logBetween(0.12, 0.9);
            if (random.chance(0.5)) {
                unpitched.breath(
                        now + 0.2 * pause,
                        0.65 * pause,
                        throat.own(Tract.anyVowel(random)),
                        random.gainBetween(-42, -20));
            }
            if (random.chance(0.3)) {
                unpitched.burst(now + random.between(0.1, 0.9) * pause, random.gainBetween(-35, -12));
            }
            now += pause;
        }
    }

    /** One phrase, which may run on a little. */
    void say(double startSeconds, double seconds) {
        now = startSeconds;
        phrase(seconds);
    }

    private void phrase(double seconds) {
        double start = now;
        Knots accents = new Knots();
        for (double time = -0.1; time < seconds + 2; time += pace * random.between(0.09, 0.32)) {
            double declination = 0.4 - 0.8 * Math.min(1, time / seconds);
            accents.add(start + time, swingCents * (declination + random.between(-0.7, 1)));
        }
        double loudness = random.gainBetween(-6, 0);
        while (now < start + seconds) {
            if (now > start || random.chance(0.6)) {
                unvoicedConsonant(loudness);
            }
            voicedRun(accents, loudness * random.gainBetween(-9, 0), start + seconds);
        }
        if (random.chance(0.4)) {
            unvoicedConsonant(loudness);
        }
    }

    private void unvoicedConsonant(double loudness) {
        double kind = random.nextDouble();
        if (kind < 0.45) {
            double seconds = pace * random.between(0.06, 0.16);
            unpitched.fricative(now - 0.01, seconds + 0.02, loudness * random.gainBetween(-30, -5));
            now += seconds;
        } else if (kind < 0.88) {
            now += pace * random.between(0.03, 0.09);
            unpitched.burst(now, loudness * random.gainBetween(-24, -4));
            aspirate(random.between(0.01, 0.07), loudness);
        } else {
            aspirate(pace * random.between(0.05, 0.12), loudness);
        }
        if (random.chance(0.15)) {
            unvoicedConsonant(loudness);
        }
    }

    private void aspirate(double seconds, double loudness) {
        unpitched.breath(
                now, seconds + 0.015, throat.own(Tract.anyVowel(random)), loudness * random.gainBetween(-30, -12));
        now += seconds;
    }

    private void voicedRun(Contour accents, double peak, double phraseEnd) {
        double start = now;
        Articulation run = new Articulation(random, throat);
        if (random.chance(0.3)) {
            voicedConsonant(run, peak);
        }
        run.vowel(pace * random.logBetween(0.05, 0.22), random.between(-4, 0));
        while (run.seconds() < 0.8 && random.chance(0.48)) {
            voicedConsonant(run, peak);
            if (random.chance(0.8)) {
                run.vowel(pace * random.logBetween(0.045, 0.2), random.between(-7, 0));
            }
        }
        double seconds = run.seconds();
        boolean last = start + seconds >= phraseEnd;
        double endCents = last ? swingCents * random.between(-1.3, 1) : random.between(-130, 50);
        Contour intonation = time -> accents.at(start + time);
        Contour cents = intonation
                .plus(run.cents())
                .plus(Contour.rise(random.between(0.025, 0.06), -0.02).times(random.between(-120, 260)))
                .plus(Contour.rise(seconds - (last ? 0.2 : 0.04), seconds + 0.02)
                        .times(endCents))
                .plus(Contour.wander(random, seconds, 30, random.between(4, 22)));
        Contour level =
                run.level(random.between(0.01, 0.05), last ? random.between(0.06, 0.2) : random.between(0.02, 0.07));
        Note note = new Note(seconds, Compass.SPEECH.inRange(cents.centsAbove(typicalHz)), level);
        throat.voice(take, start, note, run::tractAt, peak, random.chance(last ? 0.3 : 0.04));
        now += seconds;
        if (last && random.chance(0.4)) {
            unpitched.breath(
                    now - 0.04, random.between(0.08, 0.2), run.tractAt(seconds), peak * random.gainBetween(-34, -20));
        }
    }

    private void voicedConsonant(Articulation run, double peak) {
        double start = now + run.seconds();
        double seconds = pace * random.between(0.04, 0.1);
        if (random.chance(0.6)) {
            run.sonorant(seconds);
            return;
        }
        run.obstruent(seconds);
        if (random.chance(0.5)) {
            unpitched.fricative(start, seconds, peak * random.gainBetween(-28, -10));
        } else {
            unpitched.burst(start + 0.85 * seconds, peak * random.gainBetween(-26, -10));
        }
    }
}

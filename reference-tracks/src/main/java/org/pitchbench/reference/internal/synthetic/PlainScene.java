package org.pitchbench.reference.internal.synthetic;

import org.pitchbench.reference.shared.RandomSource;

/** What a signal generator makes, and no voice does: exact tones, sudden leaps, and glides of up to 12 oct/s. */
public final class PlainScene {
    private static final double SECONDS = 3;
    private static final double LOWEST_HZ = 41;
    private static final double HIGHEST_HZ = 1990;
    private static final double FADE_SECONDS = 0.004;

    private PlainScene() {}

    public static Take of(RandomSource random, int rateHz) {
        Take take = new Take(SECONDS, rateHz);
        Timbre timbre = timbre(random);
        double startSeconds = random.chance(0.5) ? 0 : random.between(0, 0.4);
        boolean glides = random.chance(0.45);
        while (startSeconds < SECONDS - 0.1) {
            Note note = glides ? glide(random) : steps(random);
            take.add(startSeconds, note, Harmonics.tone(note, timbre, rateHz));
            startSeconds += note.seconds() + random.between(0.02, 0.3);
        }
        return take;
    }

    private static Timbre timbre(RandomSource random) {
        if (random.chance(0.3)) {
            return Timbre.SINE;
        }
        int first = random.chance(0.2) ? 2 + random.nextInt(2) : 1;
        double rollOff = random.between(0, 2);
        double[] amplitudes = new double[first + 3 + random.nextInt(25)];
        for (int harmonic = first; harmonic < amplitudes.length; harmonic++) {
            amplitudes[harmonic] = random.gainBetween(-12, 0) * StrictMath.pow(harmonic, -rollOff);
        }
        // A high note keeps its fundamental, or nothing of it would be left in the band.
        return Timbre.inSinePhase((harmonic, hz, seconds) -> harmonic < first && hz > 500 * harmonic
                ? amplitudes[first]
                : harmonic < amplitudes.length ? amplitudes[harmonic] : 0);
    }

    private static Note glide(RandomSource random) {
        double slope = random.between(-12, 12);
        double seconds = Math.min(0.6, random.between(1, 2.2) / Math.abs(slope));
        double middleHz = random.logBetween(130, 600);
        return note(
                seconds,
                t -> middleHz * StrictMath.pow(2, slope * (t - seconds / 2)),
                random.between(-100, 100) * random.nextDouble());
    }

    private static Note steps(RandomSource random) {
        double seconds = random.between(0.3, 2);
        double firstHz = random.logBetween(LOWEST_HZ, HIGHEST_HZ);
        double leapHz =
                firstHz * StrictMath.pow(2, random.chance(0.5) ? 2 * random.nextInt(2) - 1 : random.between(-1.3, 1.3));
        double secondHz = leapHz > LOWEST_HZ && leapHz < HIGHEST_HZ && random.chance(0.6) ? leapHz : firstHz;
        return note(seconds, t -> t < seconds / 2 ? firstHz : secondHz, 0);
    }

    private static Note note(double seconds, Contour f0Hz, double dbPerSecond) {
        double rate = Math.max(-20, Math.min(20, dbPerSecond * seconds)) / seconds;
        Contour levelDb = t -> rate * (t - seconds / 2);
        return new Note(
                seconds, f0Hz, Contour.gate(seconds, FADE_SECONDS, FADE_SECONDS).times(levelDb.fromDecibels()));
    }
}

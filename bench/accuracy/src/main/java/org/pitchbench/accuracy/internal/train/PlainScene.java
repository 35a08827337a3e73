package org.pitchbench.accuracy.internal.train;

import org.pitchbench.reference.internal.synthetic.Contour;
import org.pitchbench.reference.internal.synthetic.Dice;
import org.pitchbench.reference.internal.synthetic.Harmonics;
import org.pitchbench.reference.internal.synthetic.Note;
import org.pitchbench.reference.internal.synthetic.Take;
import org.pitchbench.reference.internal.synthetic.Timbre;

/** What a signal generator makes, and no voice does: exact tones, sudden leaps, and glides of up to 12 oct/s. */
final class PlainScene {
    private static final double SECONDS = 3;
    private static final double LOWEST_HZ = 41;
    private static final double HIGHEST_HZ = 1990;
    private static final double FADE_SECONDS = 0.004;

    private PlainScene() {}

    static Source of(Dice dice) {
        Take take = new Take(SECONDS, Source.RATE_HZ);
        Timbre timbre = timbre(dice);
        double startSeconds = dice.chance(0.5) ? 0 : dice.between(0, 0.4);
        boolean glides = dice.chance(0.45);
        while (startSeconds < SECONDS - 0.1) {
            Note note = glides ? glide(dice) : steps(dice);
            take.add(startSeconds, note, Harmonics.tone(note, timbre, Source.RATE_HZ));
            startSeconds += note.seconds() + dice.between(0.02, 0.3);
        }
        return Source.generated(take.audio(), take.reference());
    }

    private static Timbre timbre(Dice dice) {
        if (dice.chance(0.3)) {
            return Timbre.SINE;
        }
        int first = dice.chance(0.2) ? 2 + dice.nextInt(2) : 1;
        double rollOff = dice.between(0, 2);
        double[] amplitudes = new double[first + 3 + dice.nextInt(25)];
        for (int harmonic = first; harmonic < amplitudes.length; harmonic++) {
            amplitudes[harmonic] = dice.gainBetween(-12, 0) * StrictMath.pow(harmonic, -rollOff);
        }
        // A high note keeps its fundamental, or nothing of it would be left in the band.
        return Timbre.inSinePhase((harmonic, hz, seconds) -> harmonic < first && hz > 500 * harmonic
                ? amplitudes[first]
                : harmonic < amplitudes.length ? amplitudes[harmonic] : 0);
    }

    private static Note glide(Dice dice) {
        double slope = dice.between(-12, 12);
        double seconds = Math.min(0.6, dice.between(1, 2.2) / Math.abs(slope));
        double middleHz = dice.logBetween(130, 600);
        return note(
                seconds,
                t -> middleHz * StrictMath.pow(2, slope * (t - seconds / 2)),
                dice.between(-100, 100) * dice.nextDouble());
    }

    private static Note steps(Dice dice) {
        double seconds = dice.between(0.3, 2);
        double firstHz = dice.logBetween(LOWEST_HZ, HIGHEST_HZ);
        double leapHz =
                firstHz * StrictMath.pow(2, dice.chance(0.5) ? 2 * dice.nextInt(2) - 1 : dice.between(-1.3, 1.3));
        double secondHz = leapHz > LOWEST_HZ && leapHz < HIGHEST_HZ && dice.chance(0.6) ? leapHz : firstHz;
        return note(seconds, t -> t < seconds / 2 ? firstHz : secondHz, 0);
    }

    private static Note note(double seconds, Contour f0Hz, double dbPerSecond) {
        double rate = Math.max(-20, Math.min(20, dbPerSecond * seconds)) / seconds;
        Contour levelDb = t -> rate * (t - seconds / 2);
        return new Note(
                seconds, f0Hz, Contour.gate(seconds, FADE_SECONDS, FADE_SECONDS).times(levelDb.fromDecibels()));
    }
}

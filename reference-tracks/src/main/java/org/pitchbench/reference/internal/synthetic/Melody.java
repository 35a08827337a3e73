package org.pitchbench.reference.internal.synthetic;

import org.pitchbench.reference.shared.RandomSource;

/** A walk over semitones, mostly by step, that stays within an octave of its centre and inside a range. */
final class Melody {
    private static final int[] INTERVALS = {0, 1, 1, 2, 2, 2, 2, 3, 3, 4, 5, 5, 7, 9, 12};
    private static final double MARGIN_CENTS = 100;

    private final RandomSource random;
    private final double centreHz;
    private final double lowestCents;
    private final double highestCents;
    private double cents;

    Melody(RandomSource random, double centreHz, Compass compass) {
        this.random = random;
        this.centreHz = centreHz;
        lowestCents = Math.max(-1200, centsTo(compass.minHz()) + MARGIN_CENTS);
        highestCents = Math.min(1200, centsTo(compass.maxHz()) - MARGIN_CENTS);
    }

    private double centsTo(double hz) {
        return 1200 * StrictMath.log(hz / centreHz) / Note.LN_2;
    }

    double centreHz() {
        return centreHz;
    }

    /** The next note, in cents above the centre. */
    double nextCents() {
        double step = 100.0 * INTERVALS[random.nextInt(INTERVALS.length)] * (random.chance(0.5) ? 1 : -1);
        boolean fits = cents + step >= lowestCents && cents + step <= highestCents;
        cents = Math.max(lowestCents, Math.min(highestCents, fits ? cents + step : cents - step));
        return cents;
    }
}

package org.pitchbench.reference.internal.synthetic;

import org.pitchbench.reference.shared.RandomSource;

/** One made-up instrument: a family's traits, and a body of its own that colours every note. */
final class Instrument {
    /** The traits of a family: its range, how harmonics fall with their number, and how it starts and wavers. */
    enum Family {
        BOWED(42, 1_700, 0.7, 1.3, 0.09, 40),
        REED(55, 1_300, 0.4, 1.3, 0.04, 15),
        STOPPED_REED(70, 1_300, 0.5, 1.3, 0.04, 6),
        BRASS(44, 900, -0.6, 0.5, 0.05, 12),
        PLUCKED(42, 1_200, 0.5, 1.6, 0.004, 0),
        FLUTE(220, 1_850, 1.6, 3.2, 0.07, 20),
        NEARLY_PURE(44, 1_850, 4, 9, 0.03, 35);

        final double lowHz;
        final double highHz;
        final double leastRollOff;
        final double mostRollOff;
        final double attackSeconds;
        final double vibratoCents;

        Family(
                double lowHz,
                double highHz,
                double leastRollOff,
                double mostRollOff,
                double attackSeconds,
                double vibratoCents) {
            this.lowHz = lowHz;
            this.highHz = highHz;
            this.leastRollOff = leastRollOff;
            this.mostRollOff = mostRollOff;
            this.attackSeconds = attackSeconds;
            this.vibratoCents = vibratoCents;
        }
    }

    private static final int HARMONICS = 80;

    final Family family;
    final double centreHz;
    private final RandomSource random;
    private final double[] source = new double[HARMONICS + 1];
    private final Contour bodyByRootHz;
    private final double brightHz;

    Instrument(RandomSource random) {
        this.random = random;
        family = Family.values()[random.nextInt(Family.values().length)];
        centreHz = random.logBetween(family.lowHz, family.highHz);
        brightHz = Math.max(2 * centreHz, random.logBetween(500, family == Family.BRASS ? 1_800 : 5_000));
        double rollOff = random.between(family.leastRollOff, family.mostRollOff);
        double evenGain = family == Family.STOPPED_REED ? random.gainBetween(-32, -12) : 1;
        double pluckPlace = random.between(0.08, 0.35);
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            source[harmonic] = StrictMath.pow(harmonic, -rollOff)
                    * (harmonic % 2 == 0 ? Math.min(1, evenGain * harmonic / 2) : 1)
                    * (family == Family.PLUCKED ? Turns.sin(harmonic * pluckPlace / 2) : 1);
        }
        // Only a rich spectrum still has this pitch without its lowest harmonics.
        if (rollOff < 1.4 && family != Family.STOPPED_REED && centreHz < 500 && random.chance(0.4)) {
            source[1] *= random.chance(0.3) ? 0 : random.gainBetween(-30, -8);
            source[2] *= random.chance(0.3) ? random.gainBetween(-30, -6) : 1;
        }
        Knots body = new Knots();
        double rippleDb = random.between(2, family == Family.BOWED ? 10 : 7);
        for (double rootHz = 0; rootHz < 92; rootHz += random.between(1.5, 6)) {
            body.add(rootHz, random.gainBetween(-rippleDb, rippleDb));
        }
        bodyByRootHz = body;
    }

    /** One note's timbre, with phases of its own. It dulls as the level falls. */
    Timbre timbre(Contour level) {
        double[] cos = new double[HARMONICS + 1];
        double[] sin = new double[HARMONICS + 1];
        double scatterTurns = family == Family.BRASS || family == Family.PLUCKED ? 0.2 : 1;
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            double turns = random.between(0, scatterTurns);
            double amplitude = source[harmonic] * random.gainBetween(-2, 2);
            cos[harmonic] = amplitude * Turns.cos(turns);
            sin[harmonic] = amplitude * Turns.sin(turns);
        }
        return (seconds, f0Hz, count, cosines, sines) -> {
            double cornerHz = brightHz * (0.3 + 0.7 * level.at(seconds));
            for (int harmonic = 1; harmonic <= Math.min(count, HARMONICS); harmonic++) {
                double hz = harmonic * f0Hz;
                double gain = bodyByRootHz.at(Math.sqrt(hz)) / (1 + hz * hz / (cornerHz * cornerHz));
                cosines[harmonic] = gain * cos[harmonic];
                sines[harmonic] = gain * sin[harmonic];
            }
        };
    }
}

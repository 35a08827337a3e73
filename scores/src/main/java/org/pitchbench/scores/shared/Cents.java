package org.pitchbench.scores.shared;

import java.util.stream.DoubleStream;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;

/** Pitch in cents above 10 Hz, and the limits that sort its errors. */
public final class Cents {
    /** No pitch. It spreads through arithmetic, and fails every comparison. */
    public static final double NONE = Double.NaN;

    public static final double OCTAVE = 1200;
    public static final double HIT_LIMIT = 50;

    private static final double BASE_HZ = 10;
    private static final double PER_NATURAL_LOG = OCTAVE / Math.log(2);

    /** Keeps an error that lies exactly on a limit, such as 120 against 100 Hz, on its side after rounding. */
    private static final double ROUNDING = 1e-9;

    private static final double GROSS_ABOVE = between(1, 1.2) + ROUNDING;
    private static final double GROSS_BELOW = between(1, 0.8) - ROUNDING;

    private static final int WIDEST_TOLERANCE = 300;
    private static final double[] OTHER_MULTIPLES =
            DoubleStream.of(1.5, 3, 5, 6, 7).map(ratio -> between(1, ratio)).toArray();

    private Cents() {}

    /** {@link #NONE} for 0 Hz. */
    public static double of(double hz) {
        return hz > 0 ? between(BASE_HZ, hz) : NONE;
    }

    /** 0 for {@link #NONE}. */
    public static double toHz(double cents) {
        return isPitch(cents) ? BASE_HZ * StrictMath.exp(cents / PER_NATURAL_LOG) : 0;
    }

    public static double between(double fromHz, double toHz) {
        return PER_NATURAL_LOG * StrictMath.log(toHz / fromHz);
    }

    public static boolean isPitch(double cents) {
        return !Double.isNaN(cents);
    }

    /** Strictly under 50 cents. */
    public static boolean isHit(double errorCents) {
        return isHit(errorCents, HIT_LIMIT);
    }

    public static boolean isHit(double errorCents, double toleranceCents) {
        return Math.abs(errorCents) < toleranceCents - ROUNDING;
    }

    /** A tolerance that a caller gave. Past the widest, a frame could be both a hit and a gross error. */
    public static double checkedTolerance(double cents) {
        if (!(cents > 0 && cents <= WIDEST_TOLERANCE)) {
            throw new SettingsException(
                    "the tolerance cannot be " + Decimals.shortest(cents) + " cents",
                    "Give more than 0, up to " + WIDEST_TOLERANCE);
        }
        return cents;
    }

    /** Over 20% of the reference's frequency. */
    public static boolean isGross(double errorCents) {
        return errorCents > GROSS_ABOVE || errorCents < GROSS_BELOW;
    }

    /** A gross error that would be a hit in another octave. */
    public static boolean isOctaveError(double errorCents) {
        return isGross(errorCents) && isHit(withinOctave(errorCents));
    }

    /** Within 50 cents of a harmonic or subharmonic that is no octave, or of a fifth. */
    public static boolean isOtherMultiple(double errorCents) {
        for (double multiple : OTHER_MULTIPLES) {
            if (isHit(Math.abs(errorCents) - multiple)) {
                return true;
            }
        }
        return false;
    }

    /** The error less the nearest whole number of octaves. */
    static double withinOctave(double errorCents) {
        return errorCents - OCTAVE * Math.rint(errorCents / OCTAVE);
    }
}

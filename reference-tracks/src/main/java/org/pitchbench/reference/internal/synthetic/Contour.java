package org.pitchbench.reference.internal.synthetic;

import org.apache.commons.rng.UniformRandomProvider;

/** A quantity against time, in seconds from the start of a note. It is defined a little past both ends too. */
@FunctionalInterface
public interface Contour {
    double at(double seconds);

    static Contour constant(double value) {
        return seconds -> value;
    }

    /** A sine of amplitude 1. */
    static Contour sine(double hz) {
        return seconds -> Turns.sin(hz * seconds);
    }

    /** Rises smoothly from 0 to 1 between two times. */
    static Contour rise(double fromSeconds, double toSeconds) {
        return seconds -> {
            double part = Math.max(0, Math.min(1, (seconds - fromSeconds) / (toSeconds - fromSeconds)));
            return part * part * (3 - 2 * part);
        };
    }

    /** A level of 1 that starts from 0 and ends at 0. */
    static Contour gate(double seconds, double attackSeconds, double releaseSeconds) {
        return rise(0, attackSeconds).times(rise(seconds, seconds - releaseSeconds));
    }

    /** Wanders smoothly within -1 to 1, toward a new random value {@code turnsPerSecond} times a second. */
    static Contour wander(double seconds, double turnsPerSecond, UniformRandomProvider random) {
        Knots knots = new Knots();
        for (int i = 0; i <= seconds * turnsPerSecond + 1; i++) {
            knots.add(i / turnsPerSecond, random.nextDouble(-1, 1));
        }
        return knots;
    }

    /** The same by up to {@code amplitude} either way. */
    static Contour wander(UniformRandomProvider random, double seconds, double turnsPerSecond, double amplitude) {
        return wander(seconds, turnsPerSecond, random).times(amplitude);
    }

    default Contour plus(Contour other) {
        return seconds -> at(seconds) + other.at(seconds);
    }

    default Contour times(Contour other) {
        return seconds -> at(seconds) * other.at(seconds);
    }

    default Contour times(double factor) {
        return seconds -> at(seconds) * factor;
    }

    /** Reads this as cents above a frequency, and gives Hz. */
    default Contour centsAbove(double hz) {
        return seconds -> hz * StrictMath.exp(at(seconds) * (Note.LN_2 / 1200));
    }

    /** Reads this as decibels, and gives an amplitude. */
    default Contour fromDecibels() {
        return seconds -> StrictMath.exp(at(seconds) * (Note.LN_10 / 20));
    }

    /** The value at each sample: read every millisecond and joined by lines, within 0.02 cents at 10 oct/s. */
    default double[] sampled(double seconds, int rateHz) {
        double[] values = new double[(int) Math.round(seconds * rateHz)];
        int step = rateHz / 1000;
        double from = at(0);
        for (int start = 0; start < values.length; start += step) {
            double to = at((start + step) / (double) rateHz);
            double slope = (to - from) / step;
            for (int i = 0; i < Math.min(step, values.length - start); i++) {
                values[start + i] = from + slope * i;
            }
            from = to;
        }
        return values;
    }
}

package org.pitchbench.reference.internal.synthetic;

/** Sine and cosine of an angle in whole turns, within 1e-11: as repeatable as StrictMath, and several times faster. */
public final class Turns {
    private Turns() {}

    public static double sin(double turns) {
        double folded = turns - Math.rint(turns);
        double x = 2 * Math.PI * Math.copySign(0.25 - Math.abs(0.25 - Math.abs(folded)), folded);
        double y = x * x;
        double highTerms = 1 / 362880.0 - y * (1 / 39916800.0 - y * (1 / 6227020800.0 - y * (1 / 1307674368000.0)));
        return x * (1 - y * (1 / 6.0 - y * (1 / 120.0 - y * (1 / 5040.0 - y * highTerms))));
    }

    static double cos(double turns) {
        return sin(turns + 0.25);
    }
}

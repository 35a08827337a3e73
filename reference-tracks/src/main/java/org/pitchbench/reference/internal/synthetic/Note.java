package org.pitchbench.reference.internal.synthetic;

/** One unbroken stretch of pitched sound: its length, its true F0, and its level as an amplitude. */
public record Note(double seconds, Contour f0Hz, Contour level) {
    static final double LN_2 = StrictMath.log(2);
    static final double LN_10 = StrictMath.log(10);

    /** The cycles completed at each sample. */
    double[] phaseTurns(int rateHz) {
        double[] turns = f0Hz.sampled(seconds, rateHz);
        double sum = 0;
        double previousHz = -turns[0];
        for (int i = 0; i < turns.length; i++) {
            sum += (previousHz + turns[i]) / (2 * rateHz);
            previousHz = turns[i];
            turns[i] = sum;
        }
        return turns;
    }
}

package org.pitchbench.reference.internal.resynthesis;

/**
 * Power density against frequency, sampled evenly: a signal's power is its integral in Hz.
 *
 * @param density at {@code firstHz}, and every {@code stepHz} above. Past either end it holds
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Envelope(double[] density, double firstHz, double stepHz) {
    /** Interpolates in decibels. */
    double at(double hz) {
        double place = Math.max(0, Math.min(density.length - 1, (hz - firstHz) / stepHz));
        int below = (int) place;
        double low = density[below];
        double high = density[Math.min(below + 1, density.length - 1)];
        return low > 0 && high > 0 ? low * StrictMath.pow(high / low, place - below) : place == below ? low : 0;
    }
}

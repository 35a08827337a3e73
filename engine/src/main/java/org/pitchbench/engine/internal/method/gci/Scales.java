package org.pitchbench.engine.internal.method.gci;

import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.spi.Setup;

/**
 * The rate at which closures are sought, and the lengths that follow from it and the range, in samples.
 *
 * @param slice time is cut into slices of this length, each with one candidate at most, and shorter than any cycle
 * @param window the length that is correlated
 */
record Scales(Band band, LagRange periods, int slice, int window) {
    /** How far an interval between closures may be from the period that the correlation gives, as a share of it. */
    static final double TOLERANCE = 0.2;

    private static final int LEAST_RATE_HZ = 8000;
    private static final int RATE_STEP_HZ = 1000;
    private static final int SAMPLES_IN_SHORTEST_PERIOD = 8;
    private static final double HIGH_PASS_HZ = 50;
    private static final double PASSED_SHARE = 0.4;
    private static final double LONGEST_SLICE_MS = 0.75;

    static Scales of(Setup setup, double windowMs) {
        int steps = (int) Math.ceil(SAMPLES_IN_SHORTEST_PERIOD * setup.maxHz() / RATE_STEP_HZ);
        int rateHz = Math.max(LEAST_RATE_HZ, steps * RATE_STEP_HZ);
        Band band = new Band(rateHz, Math.min(HIGH_PASS_HZ, setup.minHz()), PASSED_SHARE * rateHz, rateHz / 2.0);
        LagRange periods = LagRange.of(setup, rateHz);
        return new Scales(
                band,
                periods,
                Math.min(band.samples(LONGEST_SLICE_MS), periods.shortest() / 2),
                Math.max(band.samples(windowMs), periods.longest() / 3));
    }

    /** The most slices from a cycle's first closure to its second. */
    int slicesInLongestCycle() {
        return (int) ((1 + TOLERANCE) * (periods.longest() + 1)) / slice + 2;
    }

    double seconds(double samples) {
        return samples / band.rateHz();
    }
}

package org.pitchbench.engine.dsp;

import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Setup;

/**
 * The whole lags at which the period of an F0 in the requested range can peak, both ends included.
 *
 * @param shortest the lag of the highest F0, in samples
 * @param longest the lag of the lowest F0, in samples
 */
public record LagRange(int shortest, int longest) {
    /** The lags of the requested range, for a signal at this rate. */
    public static LagRange of(Setup setup, int rateHz) {
        return new LagRange(Math.max(2, (int) (rateHz / setup.maxHz())), (int) Math.ceil(rateHz / setup.minHz()));
    }

    /**
     * Refuses a frame that is too short for the lowest F0.
     *
     * @param periods how many of the longest periods the method's frame must hold
     */
    public static void requireFrame(Setup setup, double frameMs, double periods) {
        double neededMs = periods * 1000 / setup.minHz();
        if (frameMs < neededMs) {
            throw new SettingsException(
                    setup.arguments().variant() + ": a frame of " + Decimals.shortest(frameMs)
                            + " ms cannot hold the period of " + Decimals.shortest(setup.minHz()) + " Hz",
                    "Give a frame of at least " + Decimals.shortest(Math.ceil(neededMs)) + " ms, or raise min");
        }
    }

    /** How many lags from 0 must be measured, so that a peak at the longest can be refined. */
    public int measuredCount() {
        return longest + PeakInterpolator.REACH + 1;
    }
}

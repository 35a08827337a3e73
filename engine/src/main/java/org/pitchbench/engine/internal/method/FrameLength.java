package org.pitchbench.engine.internal.method;

import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Setup;

/** The {@code frame} parameter: a default grows to fit the range, and a length set by hand must fit it. */
public final class FrameLength {
    private FrameLength() {}

    public static Parameter parameter(double defaultMs) {
        return Parameter.number("frame", defaultMs, 1, 500, "length of a frame, ms; grows to fit the range");
    }

    /**
     * The length in milliseconds.
     *
     * @param defaultPeriods how many of the longest periods a default frame holds at least
     * @param leastPeriods how many the method needs
     */
    public static double of(Setup setup, Parameter frame, double defaultPeriods, double leastPeriods) {
        double milliseconds = setup.arguments().number(frame);
        if (!setup.arguments().isSet(frame)) {
            return Math.max(milliseconds, defaultPeriods * 1000 / setup.minHz());
        }
        LagRange.requireFrame(setup, milliseconds, leastPeriods);
        return milliseconds;
    }
}

package org.pitchbench.engine.dsp;

import org.pitchbench.engine.spi.Setup;

/**
 * The rate at which a method works, and the band that it hears.
 *
 * @param rateHz the sample rate after decimation
 * @param lowHz where the high-pass is 3 dB down; 0 for none
 * @param passHz where the low-pass starts to fall; 0 for none, which keeps the input's rate
 * @param stopHz where the low-pass is 60 dB down
 * @param tiltHz above which the band falls by 6 dB an octave; 0 for a flat band
 */
public record Band(int rateHz, double lowHz, double passHz, double stopHz, double tiltHz) {
    private static final double DEFAULT_LOW_HZ = 50;
    private static final double DEFAULT_HIGH_HZ = 1500;
    private static final double EDGE_OVER_HIGHEST_F0 = 1.25;

    /** Five samples a cycle at the band's edge let peaks be placed well between samples. */
    private static final double SAMPLES_PER_CYCLE = 16 / 3.0;

    private static final double HALF_TRANSITION = 1 / 3.0;
    private static final int RATE_STEP_HZ = 1000;

    /** A flat band. */
    public Band(int rateHz, double lowHz, double passHz, double stopHz) {
        this(rateHz, lowHz, passHz, stopHz, 0);
    }

    /** The band of {@code yin}: 50 to 1,500 Hz at a rate of 8 kHz, widened where the range of F0 needs it. */
    public static Band forRange(Setup setup) {
        return between(setup, lowEdgeHz(setup), highEdgeHz(setup));
    }

    /** A band with these edges, at the lowest rate that lets a period in the range be measured well. */
    public static Band between(Setup setup, double lowHz, double highHz) {
        double leastRateHz = SAMPLES_PER_CYCLE * Math.max(highHz, setup.maxHz());
        int rateHz = (int) Math.ceil(leastRateHz / RATE_STEP_HZ - 1e-9) * RATE_STEP_HZ;
        return new Band(rateHz, lowHz, highHz * (1 - HALF_TRANSITION), highHz * (1 + HALF_TRANSITION));
    }

    /** The lower edge of {@link #forRange}. */
    public static double lowEdgeHz(Setup setup) {
        return Math.min(DEFAULT_LOW_HZ, setup.minHz());
    }

    /** The upper edge of {@link #forRange}. */
    public static double highEdgeHz(Setup setup) {
        return Math.max(DEFAULT_HIGH_HZ, EDGE_OVER_HIGHEST_F0 * setup.maxHz());
    }

    /** The input as it is. */
    public static Band whole(int rateHz) {
        return new Band(rateHz, 0, 0, 0);
    }

    /** Whether the input passes unfiltered. */
    public boolean isWhole() {
        return lowHz == 0 && passHz == 0 && tiltHz == 0;
    }

    /** The same band, falling by 6 dB an octave above this frequency. */
    public Band tiltedAbove(double cornerHz) {
        return new Band(rateHz, lowHz, passHz, stopHz, cornerHz);
    }

    /** A duration in samples at this rate. */
    public int samples(double milliseconds) {
        return (int) Math.round(milliseconds * rateHz / 1000);
    }
}

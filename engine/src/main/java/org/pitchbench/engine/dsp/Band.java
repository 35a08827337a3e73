package org.pitchbench.engine.dsp;

/**
 * The rate at which a method works, and the band that it hears.
 *
 * @param lowHz where the high-pass is 3 dB down; 0 for none
 * @param passHz where the low-pass starts to fall; 0 for none, which keeps the input's rate
 * @param stopHz where the low-pass is 60 dB down
 * @param tiltHz above which the band falls by 6 dB an octave; 0 for a flat band
 */
public record Band(int rateHz, double lowHz, double passHz, double stopHz, double tiltHz) {
    public Band(int rateHz, double lowHz, double passHz, double stopHz) {
        this(rateHz, lowHz, passHz, stopHz, 0);
    }

    /** The input as it is. */
    public static Band whole(int rateHz) {
        return new Band(rateHz, 0, 0, 0);
    }

    public boolean isWhole() {
        return lowHz == 0 && passHz == 0 && tiltHz == 0;
    }

    public Band tiltedAbove(double cornerHz) {
        return new Band(rateHz, lowHz, passHz, stopHz, cornerHz);
    }

    /** A duration in samples at this rate. */
    public int samples(double milliseconds) {
        return (int) Math.round(milliseconds * rateHz / 1000);
    }
}

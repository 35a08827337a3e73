package org.pitchbench.engine.internal.decode;

import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Decimals;

/** The checks and messages that all audio formats share. */
final class Refusals {
    static final int MOST_CHANNELS = 64;

    private Refusals() {}

    static InputException damaged(Object source, String cause) {
        return new InputException(source, cause, "Copy or export the recording again");
    }

    static InputException cutHeader(Object source) {
        return damaged(source, "the header is cut off before any audio");
    }

    static void requireFinite(Object source, float[] samples, int count, long firstFrame, int rateHz) {
        requireFinite(source, samples, 0, count, firstFrame, rateHz);
    }

    static void requireFinite(Object source, float[] samples, int offset, int count, long firstFrame, int rateHz) {
        for (int i = 0; i < count; i++) {
            if (!Float.isFinite(samples[offset + i])) {
                throw new InputException(
                        source,
                        "the sample at " + seconds(firstFrame + i, rateHz) + " is " + samples[offset + i],
                        "Give finite samples only");
            }
        }
    }

    static void requireWithinLimits(Object source, long channels, double rateHz) {
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw new InputException(
                    source,
                    "the header claims " + channels + " channels",
                    "Export it with 1 to " + MOST_CHANNELS + " channels");
        }
        if (!(rateHz >= Signal.LOWEST_RATE_HZ && rateHz <= Signal.HIGHEST_RATE_HZ)) {
            throw new InputException(
                    source,
                    "the header claims a sample rate of " + (rateHz < 1e10 ? Decimals.fixed(rateHz, 0) : rateHz)
                            + " Hz",
                    "Export it at " + Signal.LOWEST_RATE_HZ + " to " + Signal.HIGHEST_RATE_HZ + " Hz");
        }
    }

    static String seconds(long frames, int rateHz) {
        return Decimals.fixed(frames / (double) rateHz, 3) + " s";
    }
}

package org.pitchbench.reference.shared;

import java.util.function.DoubleSupplier;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;

/**
 * What a track file may leave unsaid.
 *
 * @param threshold the least confidence of a voiced row, where a file has confidences and no voicing
 * @param hopMs the step of a bare column of values, or NaN to go by its name
 * @param durationSeconds the recording's length or NaN; asked for only to fill the end of a track of voiced rows
 */
public record ReadOptions(double threshold, double hopMs, DoubleSupplier durationSeconds) {
    public static final ReadOptions DEFAULT = new ReadOptions(0.5, Double.NaN, () -> Double.NaN);

    /** No row of any track is later than this: three years. */
    public static final double LATEST_SECONDS = 1e8;

    public ReadOptions {
        if (!(threshold >= 0 && threshold <= 1)) {
            throw new SettingsException("the threshold cannot be " + Decimals.shortest(threshold), "Give 0 to 1");
        }
        if (hopMs < 0.01 || hopMs > 10_000) {
            throw new SettingsException(
                    "the hop cannot be " + Decimals.shortest(hopMs) + " ms", "Give 0.01 to 10000 ms");
        }
    }

    public ReadOptions withThreshold(double newThreshold) {
        return new ReadOptions(newThreshold, hopMs, durationSeconds);
    }

    public ReadOptions withHopMs(double newHopMs) {
        return new ReadOptions(threshold, newHopMs, durationSeconds);
    }

    public ReadOptions withDurationSeconds(DoubleSupplier newDurationSeconds) {
        return new ReadOptions(threshold, hopMs, newDurationSeconds);
    }
}

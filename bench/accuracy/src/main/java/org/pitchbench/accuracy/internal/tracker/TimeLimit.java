package org.pitchbench.accuracy.internal.tracker;

import java.time.Duration;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.shared.io.Decimals;

/** How long a tracker may take over one recording, by the clock. */
public record TimeLimit(double baseSeconds, double timesLength) {
    public static final TimeLimit DEFAULT = new TimeLimit(60, 10);

    public static TimeLimit ofSeconds(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new SettingsException(
                    "the time limit cannot be " + Decimals.shortest(seconds) + " s", "Give more than 0");
        }
        return new TimeLimit(seconds, 0);
    }

    public static TimeLimit of(Trackers asked) {
        return asked.timeLimitSeconds().isPresent()
                ? ofSeconds(asked.timeLimitSeconds().getAsDouble())
                : DEFAULT;
    }

    /** How long a worker may take to load, which a short limit for each recording must not prevent. */
    Duration forLoading() {
        return Duration.ofMillis((long) (1000 * (DEFAULT.baseSeconds + baseSeconds)));
    }

    long millis(TrackerInput input) {
        return (long)
                Math.ceil(1000 * (baseSeconds + timesLength * input.audio().durationSeconds()));
    }

    TrackerFailure exceeded(TrackerInput input) {
        return new TrackerFailure("timed out after " + Decimals.shortest(millis(input) / 1000.0) + " s");
    }
}

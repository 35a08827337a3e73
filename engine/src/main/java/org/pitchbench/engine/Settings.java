package org.pitchbench.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Method;

/** What every estimator is asked for: the F0 range, the step between frames, and the threads to use. Immutable. */
public final class Settings {
    /**
     * Every 10 ms, on one thread, with no range given. Each method then follows {@linkplain Estimator#settingsAt its
     * own range}, which is 50 to 1,100 Hz for most.
     */
    public static final Settings DEFAULT = new Settings(null, null, 10, 1);

    private static final double LOWEST_HZ = 10;
    private static final double HIGHEST_HZ = 20_000;
    private static final double WIDE_MIN_HZ = 27;
    private static final double WIDE_MAX_HZ = 4200;
    private static final double SHORTEST_HOP_MS = 0.1;
    private static final double LONGEST_HOP_MS = 10_000;
    private static final int MOST_THREADS = 1024;

    private final @Nullable Double givenMinHz;
    private final @Nullable Double givenMaxHz;
    private final double minHz;
    private final double maxHz;
    private final double hopMs;
    private final int threads;

    private Settings(@Nullable Double givenMinHz, @Nullable Double givenMaxHz, double hopMs, int threads) {
        // An end that was not given makes room for one that was.
        double usualMinHz = givenMaxHz != null && givenMaxHz <= Method.USUAL_MIN_HZ ? WIDE_MIN_HZ : Method.USUAL_MIN_HZ;
        double usualMaxHz = givenMinHz != null && givenMinHz >= Method.USUAL_MAX_HZ ? WIDE_MAX_HZ : Method.USUAL_MAX_HZ;
        this.givenMinHz = givenMinHz;
        this.givenMaxHz = givenMaxHz;
        this.minHz = givenMinHz == null ? usualMinHz : givenMinHz;
        this.maxHz = givenMaxHz == null ? usualMaxHz : givenMaxHz;
        require("the lowest F0", minHz, LOWEST_HZ, HIGHEST_HZ, " Hz");
        require("the highest F0", maxHz, LOWEST_HZ, HIGHEST_HZ, " Hz");
        require("the hop", hopMs, SHORTEST_HOP_MS, LONGEST_HOP_MS, " ms");
        require("the number of threads", threads, 1, MOST_THREADS, "");
        if (minHz >= maxHz) {
            throw new SettingsException(
                    "the lowest F0, " + Decimals.shortest(minHz) + " Hz, is not under the highest, "
                            + Decimals.shortest(maxHz) + " Hz",
                    "Lower min or raise max");
        }
        this.hopMs = hopMs;
        this.threads = threads;
    }

    private static void require(String what, double value, double least, double most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new SettingsException(
                    what + " cannot be " + Decimals.shortest(value) + unit,
                    "Give " + Decimals.shortest(least) + " to " + Decimals.shortest(most) + unit);
        }
    }

    /** These settings with another F0 range, within 10 to 20,000 Hz. */
    public Settings withRange(double newMinHz, double newMaxHz) {
        return new Settings(newMinHz, newMaxHz, hopMs, threads);
    }

    /** These settings with another lowest F0. The highest stays as it is, given or not. */
    public Settings withMinHz(double newMinHz) {
        return new Settings(newMinHz, givenMaxHz, hopMs, threads);
    }

    /** These settings with another highest F0. The lowest stays as it is, given or not. */
    public Settings withMaxHz(double newMaxHz) {
        return new Settings(givenMinHz, newMaxHz, hopMs, threads);
    }

    /** These settings with another step between frames, from 0.1 to 10,000 ms. */
    public Settings withHopMs(double newHopMs) {
        return new Settings(givenMinHz, givenMaxHz, newHopMs, threads);
    }

    /** These settings with more threads for one recording. The result stays the same; streams use one thread. */
    public Settings withThreads(int newThreads) {
        return new Settings(givenMinHz, givenMaxHz, hopMs, newThreads);
    }

    /** Whether the lowest F0 was given, rather than left to the method. */
    public boolean hasMinHz() {
        return givenMinHz != null;
    }

    /** Whether the highest F0 was given, rather than left to the method. */
    public boolean hasMaxHz() {
        return givenMaxHz != null;
    }

    /** The lowest F0 that a voiced frame may have. If none was given, it is the one that most methods take. */
    public double minHz() {
        return minHz;
    }

    /** The highest F0 that a voiced frame may have. If none was given, it is the one that most methods take. */
    public double maxHz() {
        return maxHz;
    }

    /** The step between frames. */
    public double hopMs() {
        return hopMs;
    }

    /** How many threads may work on one recording. */
    public int threads() {
        return threads;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that
                && Objects.equals(givenMinHz, that.givenMinHz)
                && Objects.equals(givenMaxHz, that.givenMaxHz)
                && hopMs == that.hopMs
                && threads == that.threads;
    }

    @Override
    public int hashCode() {
        return Objects.hash(givenMinHz, givenMaxHz, hopMs, threads);
    }

    @Override
    public String toString() {
        return Decimals.shortest(minHz) + " to " + Decimals.shortest(maxHz) + " Hz every " + Decimals.shortest(hopMs)
                + " ms";
    }
}

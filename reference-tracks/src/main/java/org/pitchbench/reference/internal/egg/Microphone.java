package org.pitchbench.reference.internal.egg;

import java.util.Arrays;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;

/** What the microphone says about a laryngograph: where the pauses are, and whether the two agree. */
public final class Microphone {
    private static final double PAUSE_SECONDS = 0.03;
    private static final double REACH_SECONDS = 0.01;

    private final double[] pulseSeconds;

    public Microphone(Audio audio, Settings settings) {
        pulseSeconds = Estimator.of("gci").closureSeconds(audio, settings);
    }

    public boolean hearsVoice() {
        return pulseSeconds.length > 0;
    }

    public boolean isPauseAt(double seconds) {
        return distance(pulseSeconds, seconds) > PAUSE_SECONDS;
    }

    /** The share of the sound's pulses that lie within reach of a closure. */
    public double shareCovered(double[] closureSeconds) {
        return Arrays.stream(pulseSeconds)
                        .filter(seconds -> distance(closureSeconds, seconds) < REACH_SECONDS)
                        .count()
                / (double) pulseSeconds.length;
    }

    /** The share of the closures that fall in the sound's pauses. */
    public double shareInPauses(double[] closureSeconds) {
        return Arrays.stream(closureSeconds).filter(this::isPauseAt).count() / (double) closureSeconds.length;
    }

    private static double distance(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        int next = found >= 0 ? found : -found - 1;
        return Math.min(
                next < sorted.length ? sorted[next] - value : Double.POSITIVE_INFINITY,
                next > 0 ? value - sorted[next - 1] : Double.POSITIVE_INFINITY);
    }
}

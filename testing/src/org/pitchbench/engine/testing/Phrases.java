package org.pitchbench.engine.testing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pitchbench.engine.Track;

/** Numbered phrases of one second, whose pitch swings enough for timing to matter, with silence at both ends. */
public final class Phrases {
    public static final int RATE_HZ = 8000;

    private static final int ROWS = 100;
    private static final double VOICED_FROM_SECONDS = 0.145;
    private static final double VOICED_TO_SECONDS = 0.855;

    private Phrases() {}

    public static float[] samples(int number) {
        float[] samples = Tones.rich(RATE_HZ, 1, f0Hz(number));
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= isVoiced(i / (double) RATE_HZ) ? 1 : 0;
        }
        return samples;
    }

    /** The true F0 every 10 ms, with each row's time moved later by a shift. */
    public static Track track(int number, double shiftSeconds) {
        Track.Builder track = Track.builder(List.of());
        for (int row = 0; row < ROWS; row++) {
            double seconds = row / (double) ROWS;
            if (seconds + shiftSeconds >= 0) {
                track.add(
                        seconds + shiftSeconds, isVoiced(seconds) ? f0Hz(number).applyAsDouble(seconds) : 0);
            }
        }
        return track.build();
    }

    private static boolean isVoiced(double seconds) {
        return seconds > VOICED_FROM_SECONDS && seconds < VOICED_TO_SECONDS;
    }

    private static DoubleUnaryOperator f0Hz(int number) {
        return seconds -> (130 + 11 * number) * Math.pow(2, 0.15 * Math.sin(2 * Math.PI * 2 * seconds + number));
    }
}

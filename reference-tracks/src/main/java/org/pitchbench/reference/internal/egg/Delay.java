package org.pitchbench.reference.internal.egg;

import java.util.Arrays;
import org.pitchbench.engine.Audio;
import org.pitchbench.reference.internal.condition.Windows;

/** How long after a closure the microphone hears it: where the sound's treble, averaged over all cycles, sets in. */
public final class Delay {
    private static final int SAMPLES_PER_MS = Slope.RATE_HZ / 1000;

    /** Converters may put either channel a little ahead. */
    private static final int EARLIEST = -3 * SAMPLES_PER_MS;

    /** Four metres. */
    private static final int LATEST = 12 * SAMPLES_PER_MS;

    private static final int EDGE = SAMPLES_PER_MS / 2;

    /** A steady voice sets in as sharply a whole period later, so a delay of 10 ms must be this much sharper. */
    private static final double COST_OF_TEN_MS = 0.2;

    private static final double CHUNK_SECONDS = 2;
    private static final double MARGIN_SECONDS = 0.02;

    private Delay() {}

    public static double seconds(Audio voice, double[] closureSeconds) {
        double[] energy = new double[LATEST - EARLIEST + 2 * EDGE];
        int[] next = {0};
        Windows.over(Slope.of(voice), CHUNK_SECONDS, MARGIN_SECONDS, window -> {
            for (; next[0] < closureSeconds.length; next[0]++) {
                long at = Math.round(closureSeconds[next[0]] * Slope.RATE_HZ) - window.start();
                if (at >= window.to()) {
                    return;
                }
                add(window.samples(), (int) at + EARLIEST - EDGE, energy);
            }
        });
        int best = 0;
        double sharpest = 0;
        for (int lag = EARLIEST; lag <= LATEST; lag++) {
            int at = lag - EARLIEST + EDGE;
            double rise = Arrays.stream(energy, at, at + EDGE).sum()
                    - Arrays.stream(energy, at - EDGE, at).sum();
            rise *= 1 - COST_OF_TEN_MS * Math.abs(lag) / (10 * SAMPLES_PER_MS);
            if (rise > sharpest) {
                sharpest = rise;
                best = lag;
            }
        }
        return best / (double) Slope.RATE_HZ;
    }

    /** Adds the energy of the slope's own slope, scaled so that every cycle counts alike. */
    private static void add(float[] slope, int start, double[] energy) {
        double[] own = new double[energy.length];
        Arrays.setAll(own, i -> Math.pow(slope[start + i + 1] - slope[start + i], 2));
        double total = Arrays.stream(own).sum();
        if (total > 0) {
            Arrays.setAll(energy, i -> energy[i] + own[i] / total);
        }
    }
}

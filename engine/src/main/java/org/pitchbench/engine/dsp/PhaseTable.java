package org.pitchbench.engine.dsp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pitchbench.engine.internal.kernel.Kernel;

/** A Kaiser-windowed sinc low-pass, sampled at each fraction of an input sample where an output can fall. */
final class PhaseTable {
    private static final int MOST_PHASES = 512;
    private static final int MOST_CACHED = 64;
    private static final double STOP_BAND_DB = 60;
    private static final double KAISER_BETA = 0.1102 * (STOP_BAND_DB - 8.7);

    // A table can cost more to make than a short recording does to track.
    private static final Map<String, PhaseTable> CACHE = new ConcurrentHashMap<>();

    final int phases;
    final int taps;
    final float[] weights;

    static PhaseTable of(int exactPhases, double passPerSample, double stopPerSample) {
        int phases = Math.min(exactPhases, MOST_PHASES);
        String key = phases + " " + passPerSample + " " + stopPerSample;
        PhaseTable table = CACHE.get(key);
        if (table == null) {
            table = new PhaseTable(phases, passPerSample, stopPerSample);
            if (CACHE.size() >= MOST_CACHED) {
                CACHE.clear();
            }
            CACHE.put(key, table);
        }
        return table;
    }

    private PhaseTable(int phases, double passPerSample, double stopPerSample) {
        double needed = (STOP_BAND_DB - 7.95) / (14.36 * (stopPerSample - passPerSample));
        this.phases = phases;
        this.taps = (int) Math.ceil(needed / Kernel.DOT_LANES) * Kernel.DOT_LANES;
        this.weights = new float[phases * taps];
        double[] row = new double[taps];
        for (int phase = 0; phase < phases; phase++) {
            double sum = 0;
            for (int tap = 0; tap < taps; tap++) {
                double distance = tap - tapsBefore() - phase / (double) phases;
                double angle = Math.PI * (passPerSample + stopPerSample) * distance;
                double edge = 2 * distance / taps;
                row[tap] = (angle == 0 ? 1 : StrictMath.sin(angle) / angle)
                        * besselI0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - edge * edge)));
                sum += row[tap];
            }
            for (int tap = 0; tap < taps; tap++) {
                weights[phase * taps + tap] = (float) (row[tap] / sum);
            }
        }
    }

    /** How many taps come before the input sample at or just before the output's time. */
    int tapsBefore() {
        return taps / 2 - 1;
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-9 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}

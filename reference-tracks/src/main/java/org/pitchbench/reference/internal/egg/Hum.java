package org.pitchbench.reference.internal.egg;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.GeneratedAudio;
import org.pitchbench.reference.internal.condition.Streams;
import org.pitchbench.reference.internal.condition.Windows;
import org.pitchbench.reference.internal.condition.Windows.Window;

/**
 * Subtracts mains hum of any shape, as the mean of its cycles over a few seconds. Quiet cycles count most, so the voice
 * stays out of that mean. Nothing is subtracted unless it explains much of what is heard in the pauses.
 */
public final class Hum {
    private static final double[] MAINS_HZ = {50, 60};
    private static final double MOST_DEVIATION_HZ = 0.3;
    private static final double COARSE_STEP_HZ = 0.02;
    private static final int FINE_STEPS = 10;
    private static final double CHUNK_SECONDS = 2;
    private static final double MARGIN_SECONDS = 1;
    private static final int BINS = 512;
    private static final int FRAME_SAMPLES = (int) (Slope.FRAME_SECONDS * Slope.RATE_HZ);
    private static final double LEAST_EXPLAINED = 0.4;
    private static final int FEWEST_PAUSE_FRAMES = 8;

    private final Window window;
    private final float[] samples;
    private final double[] weights;

    private Hum(Window window) {
        this.window = window;
        samples = window.samples();
        weights = new double[samples.length / FRAME_SAMPLES];
        Arrays.setAll(weights, frame -> energy(frame, new double[BINS], 0));
        // Digital silence holds no hum, and must not outweigh the frames that do.
        double quiet = Arrays.stream(weights)
                .filter(energy -> energy > 0)
                .sorted()
                .skip(FEWEST_PAUSE_FRAMES)
                .findFirst()
                .orElse(0);
        Arrays.setAll(weights, frame -> weights[frame] > 0 ? 1 / Math.max(quiet, weights[frame]) : 0);
    }

    public static Audio removedFrom(Audio slope, DoublePredicate isPauseAtSeconds) {
        return Streams.kept(GeneratedAudio.of(
                Slope.RATE_HZ,
                slope.sampleCount(),
                out -> Windows.over(slope, CHUNK_SECONDS, MARGIN_SECONDS, window -> {
                    float[] chunk = new Hum(window).cleanedChunk(isPauseAtSeconds);
                    out.push(chunk, 0, chunk.length);
                })));
    }

    /** Whether a period is that of the mains or of its double, within 2%. */
    static boolean isMainsPeriod(double seconds) {
        return Arrays.stream(MAINS_HZ)
                .anyMatch(hz -> Math.abs(seconds * hz - 1) < 0.02 || Math.abs(2 * seconds * hz - 1) < 0.02);
    }

    private float[] cleanedChunk(DoublePredicate isPauseAtSeconds) {
        double hz = MAINS_HZ[0];
        for (double mainsHz : MAINS_HZ) {
            hz = best(hz, mainsHz, COARSE_STEP_HZ, (int) Math.round(MOST_DEVIATION_HZ / COARSE_STEP_HZ));
        }
        hz = best(hz, hz, COARSE_STEP_HZ / FINE_STEPS, FINE_STEPS / 2);
        double[] cycle = new double[BINS];
        fold(hz, cycle);
        float[] chunk = Arrays.copyOfRange(samples, window.from(), window.to());
        if (explainsPauses(cycle, hz, isPauseAtSeconds)) {
            for (int i = 0; i < chunk.length; i++) {
                chunk[i] -= (float) cycle[bin(window.from() + i, hz)];
            }
        }
        return chunk;
    }

    private double best(double soFarHz, double centreHz, double stepHz, int steps) {
        double[] cycle = new double[BINS];
        double bestHz = soFarHz;
        double most = fold(soFarHz, cycle);
        for (int step = -steps; step <= steps; step++) {
            double explained = fold(centreHz + step * stepHz, cycle);
            if (explained > most) {
                most = explained;
                bestHz = centreHz + step * stepHz;
            }
        }
        return bestHz;
    }

    /** Fills in the weighted mean cycle at a frequency, and gives the weighted energy that it explains. */
    private double fold(double hz, double[] cycle) {
        double[] totals = new double[BINS];
        Arrays.fill(cycle, 0);
        for (int i = 0; i < weights.length * FRAME_SAMPLES; i++) {
            int bin = bin(i, hz);
            cycle[bin] += weights[i / FRAME_SAMPLES] * samples[i];
            totals[bin] += weights[i / FRAME_SAMPLES];
        }
        double explained = 0;
        for (int bin = 0; bin < BINS; bin++) {
            cycle[bin] = totals[bin] > 0 ? cycle[bin] / totals[bin] : 0;
            explained += cycle[bin] * cycle[bin] * totals[bin];
        }
        return explained;
    }

    private boolean explainsPauses(double[] cycle, double hz, DoublePredicate isPauseAtSeconds) {
        int pauses = 0;
        int explained = 0;
        for (int frame = 0; frame < weights.length; frame++) {
            double seconds = (window.start() + (frame + 0.5) * FRAME_SAMPLES) / Slope.RATE_HZ;
            if (weights[frame] > 0 && isPauseAtSeconds.test(seconds)) {
                pauses++;
                explained += energy(frame, cycle, hz) < (1 - LEAST_EXPLAINED) * energy(frame, cycle, 0) ? 1 : 0;
            }
        }
        return explained >= FEWEST_PAUSE_FRAMES && 3 * explained > pauses;
    }

    /** A frame's energy less the hum, or as it is if {@code hz} is 0. */
    private double energy(int frame, double[] cycle, double hz) {
        double sum = 0;
        for (int i = frame * FRAME_SAMPLES; i < (frame + 1) * FRAME_SAMPLES; i++) {
            double rest = samples[i] - (hz > 0 ? cycle[bin(i, hz)] : 0);
            sum += rest * rest;
        }
        return sum;
    }

    private static int bin(int sample, double hz) {
        return (int) (sample * (hz * BINS / Slope.RATE_HZ)) % BINS;
    }
}

package org.pitchbench.reference.internal.egg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.internal.condition.Streams;
import org.pitchbench.reference.internal.condition.Windows;
import org.pitchbench.reference.internal.condition.Windows.Window;

/** Finds the strongest upward pulse of each cycle in a laryngograph's slope. */
public final class Pulses {
    /**
     * A pulse, and the cycle that it ends.
     *
     * @param likeness the correlation of the slope around it with that one period before, or 0 if no pulse lies there
     * @param periodSeconds the lag of that correlation. A closure may have two peaks, which makes their gaps unsteady
     */
    public record Pulse(double seconds, double likeness, double periodSeconds) {}

    private static final double ROW_SECONDS = 0.01;
    private static final int PERIOD_REACH_ROWS = 4;
    private static final double UNKNOWN_PERIOD_SECONDS = 0.008;

    /** A peak is part of a higher one's cycle within this share of a period... */
    private static final double SAME_PULSE_PERIODS = 0.35;

    /** ...or within this share, if it is also much lower. A rough period that is twice too long then loses nothing. */
    private static final double SAME_CYCLE_PERIODS = 0.7;

    private static final double MUCH_LOWER = 0.6;

    /** Cycles are compared after smoothing over this share of a period, and at lags within it of their gap. */
    private static final double BLUR_PERIODS = 0.1;

    private static final double CHUNK_SECONDS = 2;

    private final Track rough;
    private final double leastHeight;
    private final double longestSamples;
    private final List<Pulse> found = new ArrayList<>();
    private long lastSample = Long.MIN_VALUE / 2;

    private Pulses(Track rough, double leastHeight, Settings settings) {
        this.rough = rough;
        this.leastHeight = leastHeight;
        this.longestSamples = Slope.RATE_HZ / settings.minHz();
    }

    public static List<Pulse> in(Audio slope, double leastHeight, Settings settings) {
        Track rough = Estimator.of("boersma")
                .track(Streams.map(slope, sample -> Math.max(0, sample)), settings.withHopMs(1000 * ROW_SECONDS));
        Pulses pulses = new Pulses(rough, leastHeight, settings);
        Windows.over(slope, CHUNK_SECONDS, 2.5 / settings.minHz() + UNKNOWN_PERIOD_SECONDS, pulses::search);
        return pulses.found;
    }

    private void search(Window window) {
        float[] slope = window.samples();
        for (int i = window.from(); i < window.to(); i++) {
            long sample = window.start() + i;
            if (slope[i] > leastHeight
                    && slope[i] > slope[i - 1]
                    && slope[i] >= slope[i + 1]
                    && leadsItsCycle(slope, i, periodSamples(sample))) {
                double between = vertex(slope[i - 1], slope[i], slope[i + 1]);
                long gap = sample - lastSample;
                double seconds = (sample + between - 0.5) / Slope.RATE_HZ;
                found.add(gap <= longestSamples ? matched(slope, i, (int) gap, seconds) : new Pulse(seconds, 0, 0));
                lastSample = sample;
            }
        }
    }

    /** By the nearest voiced row of the rough track. */
    private double periodSamples(long sample) {
        int row = (int) Math.round(sample / (ROW_SECONDS * Slope.RATE_HZ));
        for (int step = 0; step <= 2 * PERIOD_REACH_ROWS; step++) {
            int near = row + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
            if (near >= 0 && near < rough.size() && rough.isVoiced(near)) {
                return Slope.RATE_HZ / rough.f0Hz(near);
            }
        }
        return Math.min(longestSamples, UNKNOWN_PERIOD_SECONDS * Slope.RATE_HZ);
    }

    private static boolean leadsItsCycle(float[] slope, int peak, double periodSamples) {
        for (int distance = 1; distance < SAME_CYCLE_PERIODS * periodSamples; distance++) {
            double rival = Math.max(slope[peak - distance], slope[peak + distance]);
            if (rival * (distance < SAME_PULSE_PERIODS * periodSamples ? 1 : MUCH_LOWER) > slope[peak]) {
                return false;
            }
        }
        return true;
    }

    private static Pulse matched(float[] slope, int peak, int gap, double seconds) {
        int blur = (int) Math.ceil(BLUR_PERIODS * gap);
        int start = peak - gap / 2 - gap - blur - 1;
        double[] smooth = new double[2 * gap + blur + 1];
        for (int i = 0; i < smooth.length; i++) {
            for (int offset = 1 - blur; offset < blur; offset++) {
                smooth[i] += (blur - Math.abs(offset)) * slope[start + i + offset];
            }
        }
        double[] likeness = new double[2 * blur + 3];
        Arrays.setAll(likeness, i -> correlation(smooth, gap, gap - blur - 1 + i));
        int best = 1;
        for (int i = 2; i < likeness.length - 1; i++) {
            best = likeness[i] > likeness[best] ? i : best;
        }
        double lag = gap - blur - 1 + best + vertex(likeness[best - 1], likeness[best], likeness[best + 1]);
        return new Pulse(seconds, likeness[best], lag / Slope.RATE_HZ);
    }

    /** Of the last {@code count} samples with those a lag before. */
    private static double correlation(double[] samples, int count, int lag) {
        double product = 0;
        double now = 0;
        double before = 0;
        for (int i = samples.length - count; i < samples.length; i++) {
            product += samples[i] * samples[i - lag];
            now += samples[i] * samples[i];
            before += samples[i - lag] * samples[i - lag];
        }
        return product > 0 ? product / Math.sqrt(now * before) : 0;
    }

    /** Where a parabola through three values peaks, from the middle one; 0 if that is not a peak. */
    private static double vertex(double left, double middle, double right) {
        return middle > left && middle >= right ? 0.5 * (left - right) / (left - 2 * middle + right) : 0;
    }
}

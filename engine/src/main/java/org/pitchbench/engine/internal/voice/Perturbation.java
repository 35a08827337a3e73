package org.pitchbench.engine.internal.voice;

/** Jitter, shimmer and the harmonics-to-noise ratio of the cycles that it is given. NaN where there are too few. */
public final class Perturbation {
    /** Praat's limits. A larger step between neighbours is a break, not a perturbation. */
    private static final double PERIOD_FACTOR = 1.3;

    private static final double AMPLITUDE_FACTOR = 1.6;
    private static final int LEAST_STEPS = 3;

    /**
     * A step in period is a second difference of times, which has six times their variance. The low band's noise fills
     * about half of its spectrum, and counts for up to twice that of white noise.
     */
    private static final double TIME_VARIANCES = 6 * 1.5;

    private static final double AMPLITUDE_VARIANCES = 2;

    /** No step is put down to noise for more than this share of its value. */
    private static final double MOST_NOISE = 0.2;

    /** One cycle holds too few samples of noise: the mean of its decibels would be too high. */
    private static final double FRAME_SECONDS = 0.04;

    /** Sums of floats cannot tell more than 60 dB. */
    private static final double LEAST_NOISE_SHARE = 1e-6;

    /** The mean size of the steps between neighbours, over the mean of the values. */
    private static final class Steps {
        private double sizes;
        private double values;
        private double noise;
        private long count;

        void add(double value, double next, double mostFactor, double noiseVariance) {
            if (value < mostFactor * next && next < mostFactor * value) {
                double meanNoise = Math.sqrt(2 / Math.PI * noiseVariance);
                sizes += Math.abs(next - value);
                values += (value + next) / 2;
                noise += meanNoise < MOST_NOISE * value ? meanNoise : MOST_NOISE * value;
                count++;
            }
        }

        /** Noise would make steps of its own in a steady voice. They add in squares, and are taken out so. */
        double percent() {
            return count < LEAST_STEPS
                    ? Double.NaN
                    : 100 * Math.sqrt(Math.max(0, sizes * sizes - noise * noise)) / values;
        }
    }

    private final Steps periods = new Steps();
    private final Steps amplitudes = new Steps();
    private double lastPeriodSeconds = Double.NaN;
    private double frameSeconds;
    private double frameNoiseSeconds;
    private double decibelSeconds;
    private double framedSeconds;

    public void add(Cycle cycle) {
        if (cycle.matched && cycle.follows) {
            periods.add(lastPeriodSeconds, cycle.periodSeconds, PERIOD_FACTOR, TIME_VARIANCES * cycle.timeVariance);
            amplitudes.add(
                    cycle.amplitude,
                    cycle.nextAmplitude,
                    AMPLITUDE_FACTOR,
                    AMPLITUDE_VARIANCES * cycle.amplitudeVariance);
        }
        lastPeriodSeconds = cycle.periodSeconds;
        if (cycle.noiseShare < 1) {
            frameSeconds += cycle.periodSeconds;
            frameNoiseSeconds += cycle.periodSeconds * Math.max(cycle.noiseShare, LEAST_NOISE_SHARE);
            if (frameSeconds >= FRAME_SECONDS) {
                decibelSeconds += frameDecibelSeconds();
                framedSeconds += frameSeconds;
                frameSeconds = 0;
                frameNoiseSeconds = 0;
            }
        }
    }

    public double jitterPercent() {
        return periods.percent();
    }

    public double shimmerPercent() {
        return amplitudes.percent();
    }

    public double hnrDb() {
        return (decibelSeconds + frameDecibelSeconds()) / (framedSeconds + frameSeconds);
    }

    private double frameDecibelSeconds() {
        return frameSeconds == 0 ? 0 : frameSeconds * 10 * Math.log10(frameSeconds / frameNoiseSeconds - 1);
    }
}

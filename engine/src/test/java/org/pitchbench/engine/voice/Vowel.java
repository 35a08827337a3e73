package org.pitchbench.engine.voice;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;

/** A second of /a/ whose pulses fall between samples, with the jitter and shimmer that they really have. */
record Vowel(Audio audio, double jitterPercent, double shimmerPercent) {
    /** Centre, bandwidth and gain. Narrower ones would ring into the next cycle, and change its true amplitude. */
    private static final double[][] FORMANTS = {{730, 220, 1}, {1090, 240, 0.5}, {2440, 260, 0.15}};

    private static final double RING_SECONDS = 0.015;
    private static final double RISE_SECONDS = 0.0005;

    /** The mean size of the step between two standard normal values. */
    private static final double MEAN_STEP = 2 / Math.sqrt(Math.PI);

    static Vowel of(int rateHz, double f0Hz, double jitterPercent, double shimmerPercent, double hnrDb) {
        Random random = new Random(1);
        double[] periods = perturbed((int) f0Hz, jitterPercent, random);
        double[] amplitudes = perturbed(periods.length, shimmerPercent, random);
        double[] voice = new double[rateHz];
        double seconds = 0;
        for (int pulse = 0; pulse < periods.length; pulse++) {
            for (int i = (int) (seconds * rateHz) + 1; i < Math.min(1, seconds + RING_SECONDS) * rateHz; i++) {
                voice[i] += amplitudes[pulse] * ringing(i / (double) rateHz - seconds);
            }
            seconds += periods[pulse] / f0Hz;
        }
        double mean = Arrays.stream(voice).sum() / rateHz;
        double power = Arrays.stream(voice).map(x -> (x - mean) * (x - mean)).sum() / rateHz;
        double noise = Math.sqrt(power / Math.pow(10, hnrDb / 10));
        float[] samples = new float[rateHz];
        for (int i = 0; i < rateHz; i++) {
            samples[i] = (float) (0.3 * (voice[i] + noise * random.nextGaussian()));
        }
        return new Vowel(Audio.of(samples, rateHz), localPercent(periods), localPercent(amplitudes));
    }

    static double localPercent(double[] values) {
        double steps = IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .average()
                .orElseThrow();
        return 100 * steps / Arrays.stream(values).average().orElseThrow();
    }

    private static double[] perturbed(int count, double percent, Random random) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> 1 + percent / 100 / MEAN_STEP * random.nextGaussian());
        return values;
    }

    private static double ringing(double seconds) {
        double sum = 0;
        for (double[] formant : FORMANTS) {
            sum += formant[2]
                    * Math.exp(-Math.PI * formant[1] * seconds)
                    * Math.sin(2 * Math.PI * formant[0] * seconds);
        }
        return seconds < RISE_SECONDS ? sum * (1 - Math.cos(Math.PI * seconds / RISE_SECONDS)) / 2 : sum;
    }
}

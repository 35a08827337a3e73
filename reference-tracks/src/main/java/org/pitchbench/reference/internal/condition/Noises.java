package org.pitchbench.reference.internal.condition;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.pitchbench.reference.shared.RandomSource;

/** Noises of a given length, at no particular level: {@link Levels#mix} sets that. */
public final class Noises {
    /** Without a lower edge, much of a falling noise's power would lie where nobody hears it. */
    private static final double LOWEST_HZ = 20;

    private static final int HUM_HARMONICS = 20;
    private static final int HUM_TABLE_SAMPLES = 8192;

    private Noises() {}

    /** Gaussian, with a power of 1. */
    public static float[] white(int count, UniformRandomProvider random) {
        float[] noise = new float[count];
        gaussian(random).read(noise, count);
        return noise;
    }

    static Noise white(int rateHz, long length, long seed) {
        return new Noise(rateHz, length, () -> gaussian(new RandomSource(seed))).kept();
    }

    private static Noise.Reader gaussian(UniformRandomProvider random) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        return (out, count) -> {
            for (int i = 0; i < count; i++) {
                out[i] = (float) normal.sample();
            }
        };
    }

    /** Gaussian from 20 Hz up, with a power density of frequency to this exponent: -1 is pink, and -2 brown. */
    public static float[] coloured(int count, int rateHz, double exponent, UniformRandomProvider random) {
        return colour(rateHz, exponent).apply(white(count, random));
    }

    static Noise coloured(int rateHz, long length, double exponent, long seed) {
        return colour(rateHz, exponent).apply(white(rateHz, length, seed));
    }

    private static Response colour(int rateHz, double exponent) {
        return Filters.shaping(rateHz, hz -> hz < LOWEST_HZ ? 0 : StrictMath.pow(hz / 1000, exponent / 2));
    }

    /** A stretch of a recorded noise from a random place. One that is too short repeats. */
    public static float[] excerpt(float[] recorded, int count, UniformRandomProvider random) {
        float[] noise = new float[count];
        excerpt(recorded, 0, count, random).open().read(noise, count);
        return noise;
    }

    static Noise excerpt(float[] recorded, int rateHz, long length, UniformRandomProvider random) {
        int start = random.nextInt(recorded.length >= length ? recorded.length - (int) length + 1 : recorded.length);
        return Noise.looped(recorded, start, rateHz, length);
    }

    /** Mains hum: harmonics in random phases that fall by 6 dB an octave, with the even ones weaker. */
    static Noise hum(int rateHz, long length, double hz, RandomSource random) {
        double[] period = new double[HUM_TABLE_SAMPLES + 1];
        for (int harmonic = 1; harmonic <= HUM_HARMONICS && harmonic * hz < rateHz / 2.0; harmonic++) {
            double amplitude = random.gainBetween(-6, 0) / harmonic * (harmonic % 2 == 0 ? 0.5 : 1);
            double phase = random.nextDouble();
            for (int i = 0; i < period.length; i++) {
                period[i] +=
                        amplitude * StrictMath.sin(2 * Math.PI * (phase + harmonic * (double) i / HUM_TABLE_SAMPLES));
            }
        }
        return new Noise(rateHz, length, () -> {
            long[] sample = {0};
            return (out, count) -> {
                for (int i = 0; i < count; i++) {
                    double turns = sample[0]++ * hz / rateHz;
                    double place = (turns - Math.floor(turns)) * HUM_TABLE_SAMPLES;
                    int at = (int) place;
                    out[i] = (float) (period[at] + (place - at) * (period[at + 1] - period[at]));
                }
            };
        });
    }
}

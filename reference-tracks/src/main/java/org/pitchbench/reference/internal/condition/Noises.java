package org.pitchbench.reference.internal.condition;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Noises of a given length, at no particular level: {@link Levels#mix} sets that. */
public final class Noises {
    /** Without a lower edge, much of a falling noise's power would lie where nobody hears it. */
    private static final double LOWEST_HZ = 20;

    private Noises() {}

    /** Gaussian, with a power of 1. */
    public static float[] white(int count, UniformRandomProvider random) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        float[] noise = new float[count];
        for (int i = 0; i < count; i++) {
            noise[i] = (float) normal.sample();
        }
        return noise;
    }

    /** Gaussian from 20 Hz up, with a power density of frequency to this exponent: -1 is pink, and -2 brown. */
    public static float[] coloured(int count, int rateHz, double exponent, UniformRandomProvider random) {
        return Filters.shape(
                white(count, random), rateHz, hz -> hz < LOWEST_HZ ? 0 : StrictMath.pow(hz / 1000, exponent / 2));
    }

    /** A stretch of a recorded noise from a random place. One that is too short repeats. */
    public static float[] excerpt(float[] recorded, int count, UniformRandomProvider random) {
        int at = random.nextInt(recorded.length >= count ? recorded.length - count + 1 : recorded.length);
        float[] noise = new float[count];
        for (int done = 0; done < count; at = 0) {
            int size = Math.min(count - done, recorded.length - at);
            System.arraycopy(recorded, at, noise, done, size);
            done += size;
        }
        return noise;
    }
}

package org.pitchbench.reference.internal.condition;

import org.apache.commons.rng.UniformRandomProvider;

/** An impulse response of unit energy, with the place of its direct sound. Immutable. */
public final class Room {
    /** The direct sound is the first arrival this strong against the strongest, which may be a reflection. */
    private static final double DIRECT_SHARE = 0.5;

    private static final double FIRST_REFLECTION_SECONDS = 0.003;
    private static final double DIFFUSE_FROM_SECONDS = 0.05;
    private static final double DAMPING_FROM_HZ = 3_000;
    private static final double TREBLE_DECAY_FACTOR = 2;

    private final Response response;

    private Room(float[] response, int direct) {
        this.response = new Response(Levels.scaled(response, 1 / Math.sqrt(energy(response))), direct);
    }

    /** A measured response that is not silent, at the rate of the audio that it will meet. */
    public static Room measured(float[] response) {
        double threshold = DIRECT_SHARE * Levels.peak(response);
        int direct = 0;
        while (Math.abs(response[direct]) < threshold) {
            direct++;
        }
        while (direct + 1 < response.length && Math.abs(response[direct + 1]) > Math.abs(response[direct])) {
            direct++;
        }
        return new Room(response, direct);
    }

    /**
     * A direct sound, then reflections that thicken into noise and decay, twice as fast in the treble.
     *
     * @param rt60Seconds the time in which the bass and middle fall by 60 dB; 0.02 or more
     * @param directDb the direct sound's energy against that of all the rest
     */
    public static Room model(double rt60Seconds, double directDb, int rateHz, UniformRandomProvider random) {
        float[] tail = Noises.white((int) (rt60Seconds * rateHz), random);
        for (int i = 0; i < tail.length; i++) {
            double age = i / (DIFFUSE_FROM_SECONDS * rateHz);
            double density = Math.min(1, 0.05 + age * age);
            tail[i] = random.nextDouble() < density ? (float) (tail[i] / Math.sqrt(density)) : 0;
        }
        float[] low = Filters.shape(tail, rateHz, hz -> 1 / (1 + StrictMath.pow(hz / DAMPING_FROM_HZ, 4)));
        double lowStep = Levels.amplitude(-60 / (rt60Seconds * rateHz));
        double trebleStep = StrictMath.pow(lowStep, TREBLE_DECAY_FACTOR);
        double lowGain = 1;
        double trebleGain = 1;
        float[] response = new float[tail.length];
        for (int i = (int) (FIRST_REFLECTION_SECONDS * rateHz); i < response.length; i++) {
            response[i] = (float) (lowGain * low[i] + trebleGain * (tail[i] - low[i]));
            lowGain *= lowStep;
            trebleGain *= trebleStep;
        }
        // The ratio is set in the band where pitch lies, so that it means the same at every sample rate.
        double expectedEnergy = 1 / (1 - lowStep * lowStep);
        response[0] = (float) (Math.sqrt(expectedEnergy) * Levels.amplitude(directDb));
        return new Room(response, 0);
    }

    /** The signal as heard in this room, with its direct sound where the signal was. The tail past its end is cut. */
    public float[] apply(float[] samples) {
        return response.apply(samples);
    }

    Response response() {
        return response;
    }

    private static double energy(float[] samples) {
        double sum = 0;
        for (float sample : samples) {
            sum += (double) sample * sample;
        }
        return sum;
    }
}

package org.pitchbench.engine.internal.method.salience;

import java.util.List;

/**
 * Two half Hann windows, and where their two curves are read for each pitch. Lengths are in samples.
 *
 * @param end how far past the step's time it reaches
 * @param fall the length of its falling half
 * @param harmonics the multiples of the pitch at which the spectrum is read
 * @param correlationTopHz the top of the band whose autocorrelation is taken
 * @param periods the multiples of the period at which the autocorrelation is read
 */
record Window(
        String name,
        int length,
        int end,
        int fall,
        List<Double> harmonics,
        int correlationTopHz,
        List<Double> periods) {
    static final int SHORT = 256;
    static final int MIDDLE = 512;
    static final int LONG = 1024;

    static Window shortOne(String name, int end, int fall) {
        return new Window(name, SHORT, end, fall, List.of(1., 1.5, 2., 3.), 3000, List.of(0.5, 1., 2.));
    }

    static Window middle(String name, int end, int fall) {
        List<Double> harmonics = List.of(0.5, 1., 1.5, 2., 2.5, 3., 3.5, 4., 5., 6., 7., 8.);
        return new Window(name, MIDDLE, end, fall, harmonics, 3000, List.of(0.5, 1., 2., 3.));
    }

    static Window longOne(String name, int end, int fall) {
        return new Window(name, LONG, end, fall, List.of(0.5, 1., 1.5, 2., 3., 4., 5.), 1000, List.of(0.5, 1.));
    }

    int fftSize() {
        return Math.max(MIDDLE, length);
    }

    /** How many of the FFT's bins are read. */
    int bins() {
        return fftSize() * 15 / 32;
    }

    /** Scaled so that a sinusoid's peak is its amplitude. */
    float[] weights() {
        float[] weights = new float[length];
        int rise = length - fall;
        for (int i = 0; i < length; i++) {
            double turns = i < rise ? i / (double) rise : 1 + (i - rise) / (double) fall;
            weights[i] = (float) ((1 - StrictMath.cos(Math.PI * turns)) * 2 / length);
        }
        return weights;
    }
}

package org.pitchbench.reference.internal.synthetic;

/** The harmonics of a sound at one moment. */
@FunctionalInterface
public interface Timbre {
    /** The amplitude of one harmonic, counted from 1. */
    @FunctionalInterface
    interface Amplitudes {
        double of(int harmonic, double hz, double seconds);
    }

    Timbre SINE = inSinePhase((harmonic, hz, seconds) -> harmonic == 1 ? 1 : 0);
    Timbre SAWTOOTH = inSinePhase((harmonic, hz, seconds) -> 1.0 / harmonic);

    /** Sets the weights of the cosine and the sine of harmonics 1 to {@code count}, at those indices. */
    void fill(double seconds, double f0Hz, int count, double[] cosines, double[] sines);

    static Timbre inSinePhase(Amplitudes amplitudes) {
        return (seconds, f0Hz, count, cosines, sines) -> {
            for (int harmonic = 1; harmonic <= count; harmonic++) {
                cosines[harmonic] = 0;
                sines[harmonic] = amplitudes.of(harmonic, harmonic * f0Hz, seconds);
            }
        };
    }
}

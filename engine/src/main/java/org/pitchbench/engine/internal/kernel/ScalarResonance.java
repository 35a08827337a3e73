package org.pitchbench.engine.internal.kernel;

/** The resonator loops of {@link ScalarKernel}, with channels innermost so that the JIT vectorises them. */
final class ScalarResonance {
    private ScalarResonance() {}

    static void step(float sample, Resonators bank, int firstChannel) {
        float[] poleReal = bank.poleReal;
        float[] poleImaginary = bank.poleImaginary;
        float[] real = bank.real;
        float[] imaginary = bank.imaginary;
        for (int c = firstChannel; c < real.length; c++) {
            float re = real[c];
            float im = imaginary[c];
            real[c] = re * poleReal[c] + sample - im * poleImaginary[c];
            imaginary[c] = re * poleImaginary[c] + im * poleReal[c];
        }
    }
}

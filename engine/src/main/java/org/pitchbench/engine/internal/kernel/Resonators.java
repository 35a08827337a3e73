package org.pitchbench.engine.internal.kernel;

/** A bank of complex one-pole filters, laid out so that channels lie side by side. */
public final class Resonators {
    public final float[] poleReal;
    public final float[] poleImaginary;
    public final float[] real;
    public final float[] imaginary;

    public Resonators(int channels) {
        poleReal = new float[channels];
        poleImaginary = new float[channels];
        real = new float[channels];
        imaginary = new float[channels];
    }

    public int channels() {
        return real.length;
    }
}

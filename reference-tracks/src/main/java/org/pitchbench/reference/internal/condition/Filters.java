package org.pitchbench.reference.internal.condition;

import java.util.function.DoubleUnaryOperator;
import org.pitchbench.engine.dsp.RealFft;

/** Filters that keep a signal's length and its place in time. Each returns a new array. */
public final class Filters {
    private static final double SHAPING_SECONDS = 0.1;
    private static final double TELEPHONE_LOW_HZ = 300;
    private static final double TELEPHONE_HIGH_HZ = 3_400;

    private Filters() {}

    /** Gives each frequency the gain asked for, with zero phase, to a resolution of about 20 Hz. */
    public static float[] shape(float[] samples, int rateHz, DoubleUnaryOperator gainAtHz) {
        return shaping(rateHz, gainAtHz).apply(samples);
    }

    static Response shaping(int rateHz, DoubleUnaryOperator gainAtHz) {
        RealFft fft = new RealFft((int) (SHAPING_SECONDS * rateHz));
        int half = fft.size() / 2;
        float[] response = new float[fft.size()];
        for (int bin = 0; bin <= half; bin++) {
            // The alternating sign moves the response's centre to the middle of the array.
            double gain = gainAtHz.applyAsDouble(bin * (double) rateHz / fft.size());
            response[bin == half ? 1 : 2 * bin] = (float) (bin % 2 == 0 ? gain : -gain);
        }
        fft.inverse(response);
        for (int i = 0; i < response.length; i++) {
            response[i] *= (float) (0.5 - 0.5 * StrictMath.cos(Math.PI * i / half));
        }
        return new Response(response, half);
    }

    /** The band from 300 to 3,400 Hz, falling by 48 dB an octave below and 96 above. */
    public static float[] telephone(float[] samples, int rateHz) {
        return telephone(rateHz).apply(samples);
    }

    static Response telephone(int rateHz) {
        return shaping(
                rateHz,
                hz -> 1
                        / Math.sqrt((1 + StrictMath.pow(TELEPHONE_LOW_HZ / hz, 16))
                                * (1 + StrictMath.pow(hz / TELEPHONE_HIGH_HZ, 32))));
    }
}

package org.pitchbench.engine.internal.voice;

import org.pitchbench.engine.dsp.Hann;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/** What differs between a cycle and the next, once their delay, level and gain are taken out. It holds the last. */
final class CycleDifference {
    /** How many samples it reads beyond the two cycles. */
    static final int REACH = 16;

    private static final int TAPS = 2 * REACH;
    private static final float[] SECOND_DIFFERENCE = {1, -2, 1};
    private static final double[] TAPER = new double[TAPS + 2];

    static {
        for (int i = 0; i <= TAPS; i++) {
            TAPER[i] = 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * i / TAPS);
        }
    }

    /** The difference, on the first cycle's scale. */
    final float[] samples;

    private final Kernel kernel = Kernels.create();
    private final float[] sinc = new float[TAPS];
    private final float[] cycle;
    private int count;
    private float energy;

    CycleDifference(int longest) {
        samples = new float[longest + TAPS];
        cycle = new float[longest + TAPS];
    }

    /** Multiplies the signal by {@code gain}, and compares the period from {@code first} with the next. */
    void measure(float[] signal, float gain, int first, double period) {
        count = (int) Math.round(period);
        design(period - (int) period);
        kernel.correlate(sinc, 0, TAPS, signal, first + (int) period - REACH + 1, count, samples);
        System.arraycopy(signal, first, cycle, 0, count);
        energy = centre(cycle, gain);
        float balance = (float) Math.sqrt(energy / centre(samples, gain));
        for (int i = 0; i < count; i++) {
            samples[i] = cycle[i] - balance * samples[i];
        }
    }

    int count() {
        return count;
    }

    /** The noise's share of the power, which is 1 less the cycles' correlation. NaN in silence. */
    double noiseShare() {
        return kernel.dot(samples, 0, samples, 0, count) / (2 * energy);
    }

    /** The variance of the white noise in one cycle. A second difference leaves little of a voice's own changes. */
    double whiteVariance() {
        kernel.correlate(SECOND_DIFFERENCE, 0, SECOND_DIFFERENCE.length, samples, 0, count - 2, cycle);
        // Each of two cycles brings its noise, and a second difference has six times the variance.
        return kernel.dot(cycle, 0, cycle, 0, count - 2) / (2 * 6.0 * (count - 2));
    }

    /** Gives the energy that is left. */
    private float centre(float[] values, float gain) {
        float mean = Hann.mean(values, 0, count);
        for (int i = 0; i < count; i++) {
            values[i] = (values[i] - mean) * gain;
        }
        return kernel.dot(values, 0, values, 0, count);
    }

    private void design(double fraction) {
        double sine = Math.sin(Math.PI * fraction) / Math.PI;
        for (int tap = 0; tap < TAPS; tap++) {
            int place = tap - REACH + 1;
            double taper = fraction * TAPER[tap] + (1 - fraction) * TAPER[tap + 1];
            sinc[tap] = fraction == place ? 1 : (float) ((place % 2 == 0 ? sine : -sine) / (fraction - place) * taper);
        }
    }
}

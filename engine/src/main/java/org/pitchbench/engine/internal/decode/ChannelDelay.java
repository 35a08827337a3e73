package org.pitchbench.engine.internal.decode;

/**
 * Finds whether two channels hear one sound a few milliseconds apart. Their mix would be a comb filter, which can
 * cancel the fundamental. It cross-correlates the band under 2 kHz.
 */
final class ChannelDelay {
    private static final int RATE_HZ = 4000;

    /** 16 ms either way, or five metres between two microphones. */
    private static final int MOST_LAG = 64;

    /** Takes out an offset, with a corner near 30 Hz. */
    private static final double OFFSET_RATE = 0.05;

    /** Two talkers who each leak into the other's microphone correlate less. */
    private static final double LEAST_CORRELATION = 0.5;

    private static final double LEAST_GAIN_OVER_NO_LAG = 0.05;

    private final int step;
    private final double[] leftHistory = new double[2 * MOST_LAG + 1];
    private final double[] rightHistory = new double[MOST_LAG + 1];
    private final double[] products = new double[leftHistory.length];
    private final double[] sums = new double[2];
    private final double[] offsets = new double[2];
    private final double[] energies = new double[2];
    private int summed;

    ChannelDelay(int sampleRateHz) {
        step = Math.max(1, sampleRateHz / RATE_HZ);
    }

    void push(float[] left, float[] right, int count) {
        for (int i = 0; i < count; i++) {
            sums[0] += left[i];
            sums[1] += right[i];
            if (++summed == step) {
                summed = 0;
                shiftIn(0, leftHistory);
                shiftIn(1, rightHistory);
                correlate(rightHistory[MOST_LAG]);
            }
        }
    }

    private void shiftIn(int channel, double[] history) {
        double sample = sums[channel] - offsets[channel];
        // Digital silence must not leave the offset decaying among the subnormal numbers, which are slow.
        offsets[channel] = (float) (offsets[channel] + OFFSET_RATE * sample);
        sums[channel] = 0;
        energies[channel] += sample * sample;
        System.arraycopy(history, 0, history, 1, history.length - 1);
        history[0] = sample;
    }

    private void correlate(double right) {
        for (int lag = 0; lag < products.length; lag++) {
            products[lag] += right * leftHistory[lag];
        }
    }

    boolean isFound() {
        double peak = 0;
        for (double product : products) {
            peak = Math.max(peak, Math.abs(product));
        }
        // Against the louder channel, since a much quieter one cannot cancel it.
        double energy = Math.max(energies[0], energies[1]);
        return peak > LEAST_CORRELATION * energy
                && peak - Math.abs(products[MOST_LAG]) > LEAST_GAIN_OVER_NO_LAG * energy;
    }
}

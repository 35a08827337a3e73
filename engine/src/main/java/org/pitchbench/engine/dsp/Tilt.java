package org.pitchbench.engine.dsp;

import org.pitchbench.engine.spi.Recording.Blocks;

/** A slope of −6 dB an octave above a corner. It drops as many first samples as it delays those at the corner. */
final class Tilt implements Blocks {
    private static final int BLOCK_SAMPLES = 2048;

    /** Arithmetic is slow on the denormal numbers that a decay would reach in silence. */
    private static final double NEGLIGIBLE = 1e-30;

    private final double pole;
    private final int delaySamples;
    private final Blocks next;
    private final float[] output = new float[BLOCK_SAMPLES];
    private int samplesToDrop;
    private double state;

    Tilt(int rateHz, double cornerHz, Blocks next) {
        this.pole = StrictMath.exp(-2 * Math.PI * cornerHz / rateHz);
        this.delaySamples = (int) Math.round(pole / (1 - pole) / 2);
        this.samplesToDrop = delaySamples;
        this.next = next;
    }

    int delaySamples() {
        return delaySamples;
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; done += BLOCK_SAMPLES) {
            int taken = Math.min(count - done, BLOCK_SAMPLES);
            double value = state;
            for (int i = 0; i < taken; i++) {
                value = pole * value + (1 - pole) * samples[offset + done + i];
                if (Math.abs(value) < NEGLIGIBLE) {
                    value = 0;
                }
                output[i] = (float) value;
            }
            state = value;
            int dropped = Math.min(samplesToDrop, taken);
            samplesToDrop -= dropped;
            next.push(output, dropped, taken - dropped);
        }
    }
}

package org.pitchbench.engine.internal.decode;

import org.pitchbench.engine.spi.Recording;

/** Passes on a weighted sum of channels, or one channel untouched. */
final class Mixer implements Source.Frames {
    private final float[] weights;
    private final Recording.Blocks blocks;
    private final int soleChannel;
    private float[] mix = {};

    /** The magnitudes of the weights add up to 1 at most, so a weight of 1 stands alone. */
    Mixer(float[] weights, Recording.Blocks blocks) {
        this.weights = weights;
        this.blocks = blocks;
        int sole = weights.length - 1;
        while (sole >= 0 && weights[sole] != 1) {
            sole--;
        }
        this.soleChannel = sole;
    }

    @Override
    public void push(float[][] channels, int count) {
        if (soleChannel >= 0) {
            blocks.push(channels[soleChannel], 0, count);
            return;
        }
        if (mix.length < count) {
            mix = new float[count];
        }
        scale(channels[0], weights[0], mix, count);
        for (int channel = 1; channel < channels.length; channel++) {
            add(channels[channel], weights[channel], mix, count);
        }
        blocks.push(mix, 0, count);
    }

    private static void scale(float[] samples, float weight, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = weight * samples[i];
        }
    }

    private static void add(float[] samples, float weight, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] += weight * samples[i];
        }
    }
}

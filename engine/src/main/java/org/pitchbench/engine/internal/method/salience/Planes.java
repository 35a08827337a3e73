package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.LayerKernel;

/**
 * The network's activations for a step in each lane. A plane holds channels, a channel positions, and a position lanes.
 * Zeros lie between the channels, and are the padding of the convolutions along pitch.
 */
final class Planes {
    static final int CHANNELS = 24;

    /** The reach of the widest convolution, which is an octave. */
    private static final int GAP = 12;

    final LayerKernel kernel = LayerKernel.create();
    final LayerKernel.Layout layout;
    final int lanes;
    final int positions;

    /** What runs from block to block, and what is hidden in one. Each has room for two earlier planes after it. */
    final float[] trunk;

    final float[] hidden;

    /** What a block adds to the trunk. */
    final float[] change;

    private final float[] peaks;

    Planes(PitchAxis axis, int lanes) {
        int width = Math.max(LayerKernel.LEAST_WIDTH, axis.count() * lanes);
        this.lanes = lanes;
        this.positions = axis.count();
        // With an odd stride, the channels fall into different sets of the cache.
        this.layout = new LayerKernel.Layout(GAP * lanes, ((width / lanes + GAP) | 1) * lanes, width);
        this.trunk = create(3 * CHANNELS);
        this.hidden = create(3 * CHANNELS);
        this.change = create(CHANNELS);
        this.peaks = new float[CHANNELS * lanes];
    }

    float[] create(int channels) {
        return new float[layout.start(channels)];
    }

    /** Each channel's maximum over pitch, in an array that the next call reuses. */
    float[] peaks(float[] plane) {
        kernel.peaks(plane, layout, lanes, positions, peaks);
        return peaks;
    }

    /** Adds a bias for each channel and lane, and sets negative sums to 0. */
    void rectify(float[] plane, float[] biases) {
        kernel.rectify(plane, layout, lanes, positions, biases);
    }

    void convolve(float[] weights, float[] biases, float[] in, int[] taps, float[] out) {
        kernel.convolve(weights, biases, in, taps, layout, out);
        for (int channel = 0; layout.width() > positions * lanes && channel < biases.length; channel++) {
            Arrays.fill(out, layout.start(channel) + positions * lanes, layout.start(channel + 1), 0);
        }
    }

    /** The arrays share their indices, so the JIT vectorises this. */
    void addChange() {
        float[] to = trunk;
        float[] from = change;
        for (int i = 0; i < from.length; i++) {
            to[i] += from[i];
        }
    }
}

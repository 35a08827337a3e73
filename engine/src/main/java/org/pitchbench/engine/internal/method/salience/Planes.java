package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.LayerKernel;

/**
 * One step's activations are a plane: an array with a row for each channel. Zeros lie between the rows, and are the
 * padding of the convolutions along pitch. Whole planes share their indices, so the JIT vectorises the loops here.
 */
final class Planes {
    static final int CHANNELS = 24;

    /** At least the reach of the widest convolution, which is an octave. */
    private static final int GAP = 16;

    private static final int MOST_CHANNELS = 32;

    final LayerKernel kernel = LayerKernel.create();
    final LayerKernel.Layout layout;

    private final int count;
    private final float[] inside;

    Planes(PitchAxis axis) {
        this.layout = new LayerKernel.Layout(GAP, axis.width() + GAP, axis.width());
        this.count = axis.count();
        this.inside = create(MOST_CHANNELS);
        for (int channel = 0; channel < MOST_CHANNELS; channel++) {
            Arrays.fill(inside, layout.start(channel), layout.start(channel) + count, 1);
        }
    }

    float[] create(int channels) {
        return new float[layout.start(channels)];
    }

    /** The taps of a convolution that reads each channel at these distances, in PyTorch's order. */
    int[] taps(int channels, int... distances) {
        int[] taps = new int[channels * distances.length];
        for (int k = 0; k < taps.length; k++) {
            taps[k] = layout.start(k / distances.length) + distances[k % distances.length];
        }
        return taps;
    }

    /** Each channel's maximum over pitch. */
    void peaks(float[] plane, float[] out) {
        kernel.peaks(plane, layout, count, out);
    }

    /** Sets negative values to 0, and what was computed past the axis too. */
    void rectify(float[] plane) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (plane[i] + Math.abs(plane[i])) * 0.5f * inside[i];
        }
    }

    /** Adds a convolution's result to a plane, within the axis. */
    void add(float[] change, float[] plane) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] += change[i] * inside[i];
        }
    }
}

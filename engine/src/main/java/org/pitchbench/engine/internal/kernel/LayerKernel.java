package org.pitchbench.engine.internal.kernel;

/**
 * The inner loops of a convolutional network whose channels are rows of one array. As with {@link Kernel}, both twins
 * give the same bits, and each thread needs its own instance.
 */
public interface LayerKernel {
    /** The narrowest convolution, which is two of the widest vectors. */
    int LEAST_WIDTH = 32;

    /** Outputs are computed this many at a time. */
    int GROUP = 4;

    /**
     * Where the channels lie in an array.
     *
     * @param first the index of the first channel's first value
     * @param stride the distance from one channel to the next
     * @param width how many values of each channel are computed
     */
    record Layout(int first, int stride, int width) {
        public int start(int channel) {
            return first + channel * stride;
        }
    }

    /** The twin of the kernel in use, or the scalar one on a processor with no fused multiply-add. */
    static LayerKernel create() {
        return create(Kernels.chosenName());
    }

    static LayerKernel create(String kernelName) {
        if (Kernels.create(kernelName).name().equals(Kernels.SCALAR) || !Fma.IS_FAST) {
            return new ScalarLayerKernel();
        }
        try {
            return Class.forName(LayerKernel.class.getPackageName() + ".VectorLayerKernel")
                    .asSubclass(LayerKernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the vector kernel loaded, but its layer kernel did not", e);
        }
    }

    /** The fewest outputs that hold this many in whole groups. */
    static int inGroups(int outputs) {
        return (outputs + GROUP - 1) / GROUP * GROUP;
    }

    /** Where an output's weight for one of {@code taps} taps lies. A group's weights for a tap are side by side. */
    static int place(int output, int tap, int taps) {
        return (output & -GROUP) * taps + GROUP * tap + (output & (GROUP - 1));
    }

    /** Moves weights that lie output by output to their {@linkplain #place places}, and fills the last group with 0. */
    static float[] grouped(float[] weights, int taps) {
        int outputs = weights.length / taps;
        float[] grouped = new float[inGroups(outputs) * taps];
        for (int output = 0; output < outputs; output++) {
            for (int tap = 0; tap < taps; tap++) {
                grouped[place(output, tap, taps)] = weights[output * taps + tap];
            }
        }
        return grouped;
    }

    /**
     * {@code out[start(o) + p] = Σ weights[place(o, k, taps.length)] · in[taps[k] + p] + biases[o]}, for each bias. The
     * biases fill whole groups, and the number of taps is even.
     */
    void convolve(float[] weights, float[] biases, float[] in, int[] taps, Layout layout, float[] out);

    /** The highest of each channel's first {@code count} values, which must be 16 or more. */
    void peaks(float[] in, Layout layout, int count, float[] out);
}

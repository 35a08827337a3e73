package org.pitchbench.engine.internal.kernel;

/**
 * The inner loops of {@code salience}'s features and proposer, whose channels are rows of one array. As with {@link Kernel}, both twins
 * give the same bits, and each thread needs its own instance.
 *
 * <p>Several steps are computed at once, one in each of {@code lanes} lanes, which lie side by side as in {@link Lanes}.
 * A step's result does not depend on how many there are.
 */
public interface LayerKernel {
    /** Outputs are computed this many at a time. */
    int GROUP = 4;

    /** Anything smaller is silence. */
    float LEAST_PEAK = 1e-30f;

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
     * biases fill whole groups, the number of taps is even, and a channel is at least three vectors wide.
     */
    void convolve(float[] weights, float[] biases, float[] in, int[] taps, Layout layout, float[] out);

    /** Applies a map to each lane, and multiplies the result by that lane's gain. */
    void project(Projection map, float[] in, int lanes, float[] gains, float[] out);

    /** Adds {@code biases[c · lanes + l]} to lane {@code l} of each channel, and sets negative sums to 0. */
    void rectify(float[] values, Layout layout, int lanes, float[] biases);

    /** {@code out[i]} is the highest {@code rows[r][i]} of the first rows, which fill whole vectors. */
    void peaks(float[][] rows, int count, float[] out);

    /**
     * Scales each lane to a peak of 1 and takes off its mean under a window.
     *
     * @param window one weight for each row, with a sum of 2
     * @param peaks takes each lane's largest magnitude before scaling, or {@link #LEAST_PEAK}
     */
    void standardise(float[] rows, float[] window, int lanes, float[] peaks);

    /** Row {@code i} of {@code out} is row {@code firstRow + i} of {@code in} times {@code weights[i]}. */
    void weigh(float[] in, int firstRow, float[] weights, int lanes, float[] out);
}

package org.pitchbench.engine.internal.kernel;

import java.util.function.IntUnaryOperator;

/**
 * A fixed linear map from rows to rows. Outputs are computed in groups, and each group reads only the run of inputs
 * that it has weights for, so a filterbank costs little. Immutable.
 */
public final class Projection {
    /** With eight sums and their eight weights, the JIT keeps a sum in memory on AVX2, and takes thrice as long. */
    static final int GROUP = 7;

    /** For each group: its first input row, and its weights, with those for one input side by side. */
    final int[] firstRows;

    final float[][] weights;
    final int inputStride;

    /** The last output stands in for those that the last group lacks. */
    final int[] outputRows;

    /**
     * A map whose input {@code i} is row {@code i · inputStride}.
     *
     * @param byOutput each output's weights
     * @param outputRow where each output goes
     */
    public Projection(float[][] byOutput, int inputStride, IntUnaryOperator outputRow) {
        int groups = (byOutput.length + GROUP - 1) / GROUP;
        this.firstRows = new int[groups];
        this.weights = new float[groups][];
        this.inputStride = inputStride;
        this.outputRows = new int[groups * GROUP];
        float[][] members = new float[GROUP][];
        for (int group = 0; group < groups; group++) {
            for (int k = 0; k < GROUP; k++) {
                int output = Math.min(group * GROUP + k, byOutput.length - 1);
                members[k] = byOutput[output];
                outputRows[group * GROUP + k] = outputRow.applyAsInt(output);
            }
            pack(group, members);
        }
    }

    /** A map of consecutive rows to consecutive rows. */
    public Projection(float[]... byOutput) {
        this(byOutput, 1, IntUnaryOperator.identity());
    }

    private void pack(int group, float[][] members) {
        int from = Integer.MAX_VALUE;
        int to = 0;
        for (float[] member : members) {
            for (int i = 0; i < member.length; i++) {
                if (member[i] != 0) {
                    from = Math.min(from, i);
                    to = Math.max(to, i + 1);
                }
            }
        }
        from = Math.min(from, to);
        firstRows[group] = from * inputStride;
        weights[group] = new float[(to - from) * GROUP];
        for (int k = 0; k < GROUP; k++) {
            for (int i = from; i < Math.min(to, members[k].length); i++) {
                weights[group][(i - from) * GROUP + k] = members[k][i];
            }
        }
    }
}

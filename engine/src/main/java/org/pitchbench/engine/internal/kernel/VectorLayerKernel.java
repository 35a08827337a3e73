package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/** The main twin. Lanes hold neighbouring positions, and each loaded vector feeds four output channels. */
final class VectorLayerKernel implements LayerKernel {
    private static final int LANES = SPECIES.length();

    @Override
    public void convolve(float[] weights, float[] biases, float[] in, int[] taps, Layout layout, float[] out) {
        int width = layout.width();
        // A last block that would overrun steps back instead, and computes some values twice.
        for (int channel = 0; channel < biases.length; channel += GROUP) {
            for (int p = 0; p < width; p += 2 * LANES) {
                int position = Math.min(p, width - 2 * LANES);
                block(weights, biases, channel, in, taps, position, out, layout.start(channel), layout.stride());
            }
        }
    }

    /** Eight sums leave registers free. With twelve, the JIT keeps one in memory, and the loop takes twice as long. */
    private static void block(
            float[] weights,
            float[] biases,
            int channel,
            float[] in,
            int[] taps,
            int position,
            float[] out,
            int start,
            int stride) {
        int count = taps.length;
        int first = channel * count;
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector a0 = zero;
        FloatVector a1 = zero;
        FloatVector b0 = zero;
        FloatVector b1 = zero;
        FloatVector c0 = zero;
        FloatVector c1 = zero;
        FloatVector d0 = zero;
        FloatVector d1 = zero;
        // JDK 17 does not unroll this loop by itself, and takes a third longer over one tap at a time.
        for (int k = 0; k < count; k += 2) {
            int at = taps[k] + position;
            FloatVector x0 = FloatVector.fromArray(SPECIES, in, at);
            FloatVector x1 = FloatVector.fromArray(SPECIES, in, at + LANES);
            FloatVector a = FloatVector.broadcast(SPECIES, weights[first + GROUP * k]);
            a0 = x0.fma(a, a0);
            a1 = x1.fma(a, a1);
            FloatVector b = FloatVector.broadcast(SPECIES, weights[first + GROUP * k + 1]);
            b0 = x0.fma(b, b0);
            b1 = x1.fma(b, b1);
            FloatVector c = FloatVector.broadcast(SPECIES, weights[first + GROUP * k + 2]);
            c0 = x0.fma(c, c0);
            c1 = x1.fma(c, c1);
            FloatVector d = FloatVector.broadcast(SPECIES, weights[first + GROUP * k + 3]);
            d0 = x0.fma(d, d0);
            d1 = x1.fma(d, d1);
            at = taps[k + 1] + position;
            x0 = FloatVector.fromArray(SPECIES, in, at);
            x1 = FloatVector.fromArray(SPECIES, in, at + LANES);
            a = FloatVector.broadcast(SPECIES, weights[first + GROUP * (k + 1)]);
            a0 = x0.fma(a, a0);
            a1 = x1.fma(a, a1);
            b = FloatVector.broadcast(SPECIES, weights[first + GROUP * (k + 1) + 1]);
            b0 = x0.fma(b, b0);
            b1 = x1.fma(b, b1);
            c = FloatVector.broadcast(SPECIES, weights[first + GROUP * (k + 1) + 2]);
            c0 = x0.fma(c, c0);
            c1 = x1.fma(c, c1);
            d = FloatVector.broadcast(SPECIES, weights[first + GROUP * (k + 1) + 3]);
            d0 = x0.fma(d, d0);
            d1 = x1.fma(d, d1);
        }
        int to = start + position;
        FloatVector a = FloatVector.broadcast(SPECIES, biases[channel]);
        a.add(a0).intoArray(out, to);
        a.add(a1).intoArray(out, to + LANES);
        FloatVector b = FloatVector.broadcast(SPECIES, biases[channel + 1]);
        b.add(b0).intoArray(out, to + stride);
        b.add(b1).intoArray(out, to + stride + LANES);
        FloatVector c = FloatVector.broadcast(SPECIES, biases[channel + 2]);
        c.add(c0).intoArray(out, to + 2 * stride);
        c.add(c1).intoArray(out, to + 2 * stride + LANES);
        FloatVector d = FloatVector.broadcast(SPECIES, biases[channel + 3]);
        d.add(d0).intoArray(out, to + 3 * stride);
        d.add(d1).intoArray(out, to + 3 * stride + LANES);
    }

    @Override
    public void peaks(float[] in, Layout layout, int count, float[] out) {
        for (int channel = 0; channel < out.length; channel++) {
            out[channel] = highest(in, layout.start(channel), count);
        }
    }

    private static float highest(float[] in, int start, int count) {
        FloatVector highest = FloatVector.broadcast(SPECIES, in[start]);
        for (int p = 0; p < count - LANES; p += LANES) {
            highest = FloatVector.fromArray(SPECIES, in, start + p).max(highest);
        }
        return FloatVector.fromArray(SPECIES, in, start + count - LANES)
                .max(highest)
                .reduceLanes(VectorOperators.MAX);
    }
}

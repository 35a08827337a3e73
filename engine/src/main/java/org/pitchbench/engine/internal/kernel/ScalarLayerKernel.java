package org.pitchbench.engine.internal.kernel;

/** The twin without the Vector API. Its sums stay in registers, so it is quick even before the optimising compiler. */
final class ScalarLayerKernel implements LayerKernel {
    @Override
    public void convolve(float[] weights, float[] biases, float[] in, int[] taps, Layout layout, float[] out) {
        for (int channel = 0; channel < biases.length; channel += GROUP) {
            for (int p = 0; p < layout.width(); p += 3) {
                int position = Math.min(p, layout.width() - 3);
                block(weights, biases, channel, in, taps, position, out, layout.start(channel), layout.stride());
            }
        }
    }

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
        float a0 = 0;
        float a1 = 0;
        float a2 = 0;
        float b0 = 0;
        float b1 = 0;
        float b2 = 0;
        float c0 = 0;
        float c1 = 0;
        float c2 = 0;
        float d0 = 0;
        float d1 = 0;
        float d2 = 0;
        for (int k = 0; k < count; k++) {
            int at = taps[k] + position;
            float x0 = in[at];
            float x1 = in[at + 1];
            float x2 = in[at + 2];
            float a = weights[first + GROUP * k];
            a0 = multiplyAdd(x0, a, a0);
            a1 = multiplyAdd(x1, a, a1);
            a2 = multiplyAdd(x2, a, a2);
            float b = weights[first + GROUP * k + 1];
            b0 = multiplyAdd(x0, b, b0);
            b1 = multiplyAdd(x1, b, b1);
            b2 = multiplyAdd(x2, b, b2);
            float c = weights[first + GROUP * k + 2];
            c0 = multiplyAdd(x0, c, c0);
            c1 = multiplyAdd(x1, c, c1);
            c2 = multiplyAdd(x2, c, c2);
            float d = weights[first + GROUP * k + 3];
            d0 = multiplyAdd(x0, d, d0);
            d1 = multiplyAdd(x1, d, d1);
            d2 = multiplyAdd(x2, d, d2);
        }
        int to = start + position;
        out[to] = biases[channel] + a0;
        out[to + 1] = biases[channel] + a1;
        out[to + 2] = biases[channel] + a2;
        out[to + stride] = biases[channel + 1] + b0;
        out[to + stride + 1] = biases[channel + 1] + b1;
        out[to + stride + 2] = biases[channel + 1] + b2;
        out[to + 2 * stride] = biases[channel + 2] + c0;
        out[to + 2 * stride + 1] = biases[channel + 2] + c1;
        out[to + 2 * stride + 2] = biases[channel + 2] + c2;
        out[to + 3 * stride] = biases[channel + 3] + d0;
        out[to + 3 * stride + 1] = biases[channel + 3] + d1;
        out[to + 3 * stride + 2] = biases[channel + 3] + d2;
    }

    private static float multiplyAdd(float x, float weight, float sum) {
        return Fma.IS_FAST ? Math.fma(x, weight, sum) : x * weight + sum;
    }

    @Override
    public void peaks(float[] in, Layout layout, int count, float[] out) {
        for (int channel = 0; channel < out.length; channel++) {
            int start = layout.start(channel);
            float highest = in[start];
            for (int p = 1; p < count; p++) {
                if (in[start + p] > highest) {
                    highest = in[start + p];
                }
            }
            out[channel] = highest;
        }
    }
}

package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.Fma.multiplyAdd;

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

    @Override
    public void project(Projection map, float[] in, int lanes, float[] gains, float[] out) {
        for (int group = 0; group < map.weights.length; group++) {
            for (int lane = 0; lane < lanes; lane++) {
                projectGroup(map, group, in, lanes, lane, gains[lane], out);
            }
        }
    }

    private static void projectGroup(
            Projection map, int group, float[] in, int lanes, int lane, float gain, float[] out) {
        float[] weights = map.weights[group];
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        float s4 = 0;
        float s5 = 0;
        float s6 = 0;
        int at = map.firstRows[group] * lanes + lane;
        for (int k = 0; k < weights.length; k += Projection.GROUP, at += map.inputStride * lanes) {
            float x = in[at];
            s0 = multiplyAdd(x, weights[k], s0);
            s1 = multiplyAdd(x, weights[k + 1], s1);
            s2 = multiplyAdd(x, weights[k + 2], s2);
            s3 = multiplyAdd(x, weights[k + 3], s3);
            s4 = multiplyAdd(x, weights[k + 4], s4);
            s5 = multiplyAdd(x, weights[k + 5], s5);
            s6 = multiplyAdd(x, weights[k + 6], s6);
        }
        int[] rows = map.outputRows;
        int first = group * Projection.GROUP;
        out[rows[first] * lanes + lane] = gain * s0;
        out[rows[first + 1] * lanes + lane] = gain * s1;
        out[rows[first + 2] * lanes + lane] = gain * s2;
        out[rows[first + 3] * lanes + lane] = gain * s3;
        out[rows[first + 4] * lanes + lane] = gain * s4;
        out[rows[first + 5] * lanes + lane] = gain * s5;
        out[rows[first + 6] * lanes + lane] = gain * s6;
    }

    @Override
    public void rectify(float[] values, Layout layout, int lanes, float[] biases) {
        for (int i = 0; i < biases.length; i++) {
            int start = layout.start(i / lanes);
            for (int at = start + i % lanes; at < start + layout.width(); at += lanes) {
                float sum = values[at] + biases[i];
                values[at] = (sum + Math.abs(sum)) * 0.5f;
            }
        }
    }

    @Override
    public void peaks(float[][] rows, int count, float[] out) {
        System.arraycopy(rows[0], 0, out, 0, rows[0].length);
        for (int r = 1; r < count; r++) {
            float[] row = rows[r];
            for (int i = 0; i < row.length; i++) {
                out[i] = out[i] < row[i] ? row[i] : out[i];
            }
        }
    }

    @Override
    public void standardise(float[] rows, float[] window, int lanes, float[] peaks) {
        for (int lane = 0; lane < lanes; lane++) {
            float peak = LEAST_PEAK;
            for (int i = 0; i < window.length; i++) {
                if (Math.abs(rows[i * lanes + lane]) > peak) {
                    peak = Math.abs(rows[i * lanes + lane]);
                }
            }
            peaks[lane] = peak;
            float gain = 1 / peak;
            float sum = 0;
            for (int i = 0; i < window.length; i++) {
                sum += rows[i * lanes + lane] * gain * window[i];
            }
            for (int i = 0; i < window.length; i++) {
                rows[i * lanes + lane] = rows[i * lanes + lane] * gain - sum * 0.5f;
            }
        }
    }

    @Override
    public void weigh(float[] in, int firstRow, float[] weights, int lanes, float[] out) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int i = 0; i < weights.length; i++) {
                out[i * lanes + lane] = in[(firstRow + i) * lanes + lane] * weights[i];
            }
        }
    }
}

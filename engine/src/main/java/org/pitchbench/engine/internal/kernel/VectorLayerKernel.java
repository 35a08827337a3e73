package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import jdk.incubator.vector.FloatVector;

/** The main twin, whose lanes fill a vector. */
final class VectorLayerKernel implements LayerKernel {
    @Override
    public void convolve(float[] weights, float[] biases, float[] in, int[] taps, Layout layout, float[] out) {
        int width = layout.width();
        // A last block that would overrun steps back instead, and computes some values twice.
        for (int p = 0; p < width; p += 2 * LANES) {
            int position = Math.min(p, width - 2 * LANES);
            for (int channel = 0; channel < biases.length; channel += GROUP) {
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
    public void project(Projection map, float[] in, int lanes, float[] gains, float[] out) {
        for (int group = 0; group < map.weights.length; group++) {
            projectGroup(map, group, in, gains, out);
        }
    }

    private static void projectGroup(Projection map, int group, float[] in, float[] gains, float[] out) {
        float[] weights = map.weights[group];
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        FloatVector s4 = s0;
        FloatVector s5 = s0;
        FloatVector s6 = s0;
        int at = map.firstRows[group] * LANES;
        int stride = map.inputStride * LANES;
        for (int k = 0; k < weights.length; k += Projection.GROUP, at += stride) {
            FloatVector x = FloatVector.fromArray(SPECIES, in, at);
            s0 = x.fma(FloatVector.broadcast(SPECIES, weights[k]), s0);
            s1 = x.fma(FloatVector.broadcast(SPECIES, weights[k + 1]), s1);
            s2 = x.fma(FloatVector.broadcast(SPECIES, weights[k + 2]), s2);
            s3 = x.fma(FloatVector.broadcast(SPECIES, weights[k + 3]), s3);
            s4 = x.fma(FloatVector.broadcast(SPECIES, weights[k + 4]), s4);
            s5 = x.fma(FloatVector.broadcast(SPECIES, weights[k + 5]), s5);
            s6 = x.fma(FloatVector.broadcast(SPECIES, weights[k + 6]), s6);
        }
        FloatVector gain = FloatVector.fromArray(SPECIES, gains, 0);
        int[] rows = map.outputRows;
        int first = group * Projection.GROUP;
        gain.mul(s0).intoArray(out, rows[first] * LANES);
        gain.mul(s1).intoArray(out, rows[first + 1] * LANES);
        gain.mul(s2).intoArray(out, rows[first + 2] * LANES);
        gain.mul(s3).intoArray(out, rows[first + 3] * LANES);
        gain.mul(s4).intoArray(out, rows[first + 4] * LANES);
        gain.mul(s5).intoArray(out, rows[first + 5] * LANES);
        gain.mul(s6).intoArray(out, rows[first + 6] * LANES);
    }

    @Override
    public void rectify(float[] values, Layout layout, int lanes, float[] biases) {
        for (int channel = 0; channel < biases.length / LANES; channel++) {
            FloatVector bias = FloatVector.fromArray(SPECIES, biases, channel * LANES);
            for (int at = layout.start(channel); at < layout.start(channel) + layout.width(); at += LANES) {
                FloatVector sum = FloatVector.fromArray(SPECIES, values, at).add(bias);
                sum.add(sum.abs()).mul(0.5f).intoArray(values, at);
            }
        }
    }

    @Override
    public void peaks(float[][] rows, int count, float[] out) {
        System.arraycopy(rows[0], 0, out, 0, rows[0].length);
        for (int r = 1; r < count; r++) {
            raise(out, rows[r]);
        }
    }

    private static void raise(float[] peaks, float[] row) {
        for (int i = 0; i < row.length; i += LANES) {
            FloatVector peak = FloatVector.fromArray(SPECIES, peaks, i);
            FloatVector value = FloatVector.fromArray(SPECIES, row, i);
            peak.blend(value, peak.lt(value)).intoArray(peaks, i);
        }
    }

    @Override
    public void standardise(float[] rows, float[] window, int lanes, float[] peaks) {
        largest(rows, window.length, peaks);
        centre(rows, window, peaks);
    }

    private static void largest(float[] rows, int count, float[] peaks) {
        FloatVector peak = FloatVector.broadcast(SPECIES, LEAST_PEAK);
        // Only one comparison for each two rows waits on the last.
        for (int i = 0; i < count; i += 2) {
            FloatVector first = FloatVector.fromArray(SPECIES, rows, i * LANES).abs();
            FloatVector second = FloatVector.fromArray(SPECIES, rows, Math.min(i + 1, count - 1) * LANES)
                    .abs();
            FloatVector size = first.blend(second, first.lt(second));
            peak = size.blend(peak, size.lt(peak));
        }
        ZERO.add(peak).intoArray(peaks, 0);
    }

    private static void centre(float[] rows, float[] window, float[] peaks) {
        FloatVector gain = FloatVector.broadcast(SPECIES, 1f).div(FloatVector.fromArray(SPECIES, peaks, 0));
        FloatVector sum = FloatVector.zero(SPECIES);
        for (int i = 0; i < window.length; i++) {
            sum = FloatVector.fromArray(SPECIES, rows, i * LANES)
                    .mul(gain)
                    .mul(window[i])
                    .add(sum);
        }
        FloatVector mean = FloatVector.broadcast(SPECIES, 0.5f).mul(sum);
        for (int i = 0; i < window.length; i++) {
            FloatVector.fromArray(SPECIES, rows, i * LANES).mul(gain).sub(mean).intoArray(rows, i * LANES);
        }
    }

    @Override
    public void weigh(float[] in, int firstRow, float[] weights, int lanes, float[] out) {
        for (int i = 0; i < weights.length; i++) {
            FloatVector.fromArray(SPECIES, in, (firstRow + i) * LANES)
                    .mul(weights[i])
                    .intoArray(out, i * LANES);
        }
    }
}

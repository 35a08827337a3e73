package org.pitchbench.engine.internal.kernel;

/** The twin of {@link SpectrumLanes} that needs no flag. Its batch is one frame. */
final class ScalarSpectrumLanes implements SpectrumLanes {
    @Override
    public void window(float[] rows, float[] gains, float[] weights) {
        ScalarElements.multiply(rows, weights, gains[0], 0, weights.length, rows);
    }

    @Override
    public void mix(float[] rows, int[] sources, float[] weights, float[] out) {
        for (int i = 0; i < sources.length / 2; i++) {
            out[i] = rows[sources[2 * i]] * weights[2 * i] + rows[sources[2 * i + 1]] * weights[2 * i + 1];
        }
    }

    @Override
    public void runningSums(float[] rows, int from, int to, float[] out) {
        float sum = 0;
        for (int i = from; i < to; i++) {
            sum += rows[i];
            out[i] = sum;
        }
    }

    @Override
    public void normalise(float[] rows, int count, float least, float[] divisors) {
        float highest = least;
        for (int i = 0; i < count; i++) {
            highest = rows[i] > highest ? rows[i] : highest;
        }
        divisors[0] = highest;
        float gain = 1 / highest;
        for (int i = 0; i < count; i++) {
            rows[i] *= gain;
        }
    }

    @Override
    public void flatten(float[] powers, float[] sums, int reach, float floor, float[] weights, float[] out) {
        for (int i = 0; i < weights.length; i++) {
            float lower = i > reach ? sums[i - reach - 1] : 0;
            float around = Math.abs(sums[Math.min(weights.length - 1, i + reach)] - lower + floor);
            out[i] = powers[i] / (float) Math.sqrt(around * (float) Math.sqrt(around)) * weights[i];
        }
    }

    @Override
    public void unfold(float[] spectrum, int[] binRows, float[] rest, float[] odd, float floor, float[] out) {
        float gain = 1 / (spectrum[0] + rest[0] + floor);
        out[0] = (spectrum[0] + rest[0]) * gain;
        out[1] = odd[0] * gain;
        float sum = 0;
        for (int bin = 1; bin < binRows.length; bin++) {
            sum += spectrum[binRows[bin] + 1];
            out[2 * bin] = (spectrum[binRows[bin]] + rest[0]) * gain;
            out[2 * bin + 1] = (odd[0] - sum) * gain;
        }
    }
}

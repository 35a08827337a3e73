package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import jdk.incubator.vector.FloatVector;

/** The main twin of {@link SpectrumLanes}. */
final class VectorSpectrumLanes implements SpectrumLanes {
    @Override
    public void window(float[] rows, float[] gains, float[] weights) {
        FloatVector gain = FloatVector.fromArray(SPECIES, gains, 0);
        for (int i = 0; i < weights.length; i++) {
            FloatVector.fromArray(SPECIES, rows, i * LANES)
                    .mul(gain)
                    .mul(weights[i])
                    .intoArray(rows, i * LANES);
        }
    }

    @Override
    public void mix(float[] rows, int[] sources, float[] weights, float[] out) {
        for (int i = 0; i < sources.length / 2; i++) {
            FloatVector a = FloatVector.fromArray(SPECIES, rows, sources[2 * i] * LANES);
            FloatVector b = FloatVector.fromArray(SPECIES, rows, sources[2 * i + 1] * LANES);
            a.mul(weights[2 * i]).add(b.mul(weights[2 * i + 1])).intoArray(out, i * LANES);
        }
    }

    @Override
    public void runningSums(float[] rows, int from, int to, float[] out) {
        FloatVector sum = FloatVector.zero(SPECIES);
        for (int at = from * LANES; at < to * LANES; at += LANES) {
            sum = FloatVector.fromArray(SPECIES, rows, at).add(sum);
            ZERO.add(sum).intoArray(out, at);
        }
    }

    @Override
    public void normalise(float[] rows, int count, float least, float[] divisors) {
        FloatVector highest = FloatVector.zero(SPECIES);
        // A maximum takes a dozen cycles, since it cares for NaN. Only one comparison for two rows waits on the last.
        for (int row = 0; row < count; row += 2) {
            FloatVector first = FloatVector.fromArray(SPECIES, rows, row * LANES);
            FloatVector second = FloatVector.fromArray(SPECIES, rows, Math.min(row + 1, count - 1) * LANES);
            FloatVector higher = first.blend(second, first.lt(second));
            highest = higher.blend(highest, higher.lt(highest));
        }
        FloatVector divisor = FloatVector.broadcast(SPECIES, least).max(highest);
        divisor.intoArray(divisors, 0);
        FloatVector gain = FloatVector.broadcast(SPECIES, 1f).div(divisor);
        for (int at = 0; at < count * LANES; at += LANES) {
            FloatVector.fromArray(SPECIES, rows, at).mul(gain).intoArray(rows, at);
        }
    }

    @Override
    public void flatten(float[] powers, float[] sums, int reach, float floor, float[] weights, float[] out) {
        for (int i = 0; i < weights.length; i++) {
            FloatVector upper = FloatVector.fromArray(SPECIES, sums, Math.min(weights.length - 1, i + reach) * LANES);
            FloatVector lower = FloatVector.fromArray(SPECIES, sums, Math.max(0, i - reach - 1) * LANES);
            FloatVector around =
                    upper.sub(lower.mul(i > reach ? 1f : 0f)).add(floor).abs();
            FloatVector.fromArray(SPECIES, powers, i * LANES)
                    .div(around.mul(around.sqrt()).sqrt())
                    .mul(weights[i])
                    .intoArray(out, i * LANES);
        }
    }

    @Override
    public void unfold(float[] spectrum, int[] binRows, float[] rest, float[] odd, float floor, float[] out) {
        FloatVector even = FloatVector.fromArray(SPECIES, rest, 0);
        FloatVector firstOdd = FloatVector.fromArray(SPECIES, odd, 0);
        FloatVector first = FloatVector.fromArray(SPECIES, spectrum, 0).add(even);
        FloatVector gain = FloatVector.broadcast(SPECIES, 1f).div(first.add(floor));
        first.mul(gain).intoArray(out, 0);
        firstOdd.mul(gain).intoArray(out, LANES);
        FloatVector sum = FloatVector.zero(SPECIES);
        for (int bin = 1; bin < binRows.length; bin++) {
            int at = binRows[bin] * LANES;
            sum = FloatVector.fromArray(SPECIES, spectrum, at + LANES).add(sum);
            FloatVector.fromArray(SPECIES, spectrum, at).add(even).mul(gain).intoArray(out, 2 * bin * LANES);
            firstOdd.sub(sum).mul(gain).intoArray(out, (2 * bin + 1) * LANES);
        }
    }
}

package org.pitchbench.engine.internal.kernel;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import jdk.incubator.vector.FloatVector;

/** The main twin of {@link Lanes}. */
final class VectorLanes implements Lanes {
    @Override
    public int width() {
        return LANES;
    }

    @Override
    public void interpolate(float[] rows, int[] before, float[] fraction, int count, float[] out) {
        for (int i = 0; i < count; i++) {
            int at = before[i] * LANES;
            FloatVector left = FloatVector.fromArray(SPECIES, rows, at);
            FloatVector rise = FloatVector.fromArray(SPECIES, rows, at + LANES).sub(left);
            left.add(rise.mul(fraction[i])).intoArray(out, i * LANES);
        }
    }

    @Override
    public void correlate(float[] rows, int first, int terms, int lags, float[] out) {
        if (!Fma.IS_FAST) {
            for (int lag = 0; lag < lags; lag++) {
                sumProducts(rows, first, first + lag, terms, out, lag);
            }
            return;
        }
        for (int lag = 0; lag < lags; lag += LAG_BLOCK) {
            eightLags(rows, first * LANES, (first + terms * STRIDE) * LANES, out, lag * LANES);
        }
    }

    /** Two terms, which are two rows apart, share all but two of their loads. */
    private static void eightLags(float[] rows, int start, int end, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        FloatVector s4 = s0;
        FloatVector s5 = s0;
        FloatVector s6 = s0;
        FloatVector s7 = s0;
        for (int i = start; i < end; i += 2 * STRIDE * LANES) {
            int from = i + at;
            FloatVector first = FloatVector.fromArray(SPECIES, rows, i);
            FloatVector second = FloatVector.fromArray(SPECIES, rows, i + STRIDE * LANES);
            FloatVector r0 = FloatVector.fromArray(SPECIES, rows, from);
            s0 = first.fma(r0, s0);
            FloatVector r1 = FloatVector.fromArray(SPECIES, rows, from + LANES);
            s1 = first.fma(r1, s1);
            FloatVector r2 = FloatVector.fromArray(SPECIES, rows, from + 2 * LANES);
            s2 = first.fma(r2, s2);
            s0 = second.fma(r2, s0);
            FloatVector r3 = FloatVector.fromArray(SPECIES, rows, from + 3 * LANES);
            s3 = first.fma(r3, s3);
            s1 = second.fma(r3, s1);
            FloatVector r4 = FloatVector.fromArray(SPECIES, rows, from + 4 * LANES);
            s4 = first.fma(r4, s4);
            s2 = second.fma(r4, s2);
            FloatVector r5 = FloatVector.fromArray(SPECIES, rows, from + 5 * LANES);
            s5 = first.fma(r5, s5);
            s3 = second.fma(r5, s3);
            FloatVector r6 = FloatVector.fromArray(SPECIES, rows, from + 6 * LANES);
            s6 = first.fma(r6, s6);
            s4 = second.fma(r6, s4);
            FloatVector r7 = FloatVector.fromArray(SPECIES, rows, from + 7 * LANES);
            s7 = first.fma(r7, s7);
            s5 = second.fma(r7, s5);
            FloatVector r8 = FloatVector.fromArray(SPECIES, rows, from + 8 * LANES);
            s6 = second.fma(r8, s6);
            FloatVector r9 = FloatVector.fromArray(SPECIES, rows, from + 9 * LANES);
            s7 = second.fma(r9, s7);
        }
        ZERO.add(s0).intoArray(out, at);
        ZERO.add(s1).intoArray(out, at + LANES);
        ZERO.add(s2).intoArray(out, at + 2 * LANES);
        ZERO.add(s3).intoArray(out, at + 3 * LANES);
        ZERO.add(s4).intoArray(out, at + 4 * LANES);
        ZERO.add(s5).intoArray(out, at + 5 * LANES);
        ZERO.add(s6).intoArray(out, at + 6 * LANES);
        ZERO.add(s7).intoArray(out, at + 7 * LANES);
    }

    private static void sumProducts(float[] rows, int first, int second, int terms, float[] out, int row) {
        FloatVector sum = FloatVector.zero(SPECIES);
        for (int i = 0; i < terms * STRIDE; i += STRIDE) {
            sum = FloatVector.fromArray(SPECIES, rows, (first + i) * LANES)
                    .mul(FloatVector.fromArray(SPECIES, rows, (second + i) * LANES))
                    .add(sum);
        }
        ZERO.add(sum).intoArray(out, row * LANES);
    }

    @Override
    public void energies(float[] rows, int first, int terms, int lags, float[] out) {
        for (int lag = 0; lag < STRIDE; lag++) {
            sumProducts(rows, first + lag, first + lag, terms, out, lag);
        }
        for (int at = 0; at < (lags - STRIDE) * LANES; at += LANES) {
            FloatVector leaving = FloatVector.fromArray(SPECIES, rows, at + first * LANES);
            FloatVector entering = FloatVector.fromArray(SPECIES, rows, at + (first + terms * STRIDE) * LANES);
            FloatVector change = entering.mul(entering).sub(leaving.mul(leaving));
            FloatVector.fromArray(SPECIES, out, at).add(change).intoArray(out, at + STRIDE * LANES);
        }
    }

    @Override
    public void add(float[] more, int first, int count, float[] rows) {
        for (int at = 0; at < count * LANES; at += LANES) {
            FloatVector.fromArray(SPECIES, more, at + first * LANES)
                    .add(FloatVector.fromArray(SPECIES, rows, at))
                    .intoArray(rows, at);
        }
    }

    @Override
    public void periodicity(float[] correlation, float[] energies, int lags, float[] out) {
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        FloatVector scale = one.div(FloatVector.fromArray(SPECIES, energies, 0).add(Float.MIN_NORMAL));
        FloatVector sum = FloatVector.zero(SPECIES);
        ZERO.intoArray(correlation, 0);
        one.intoArray(out, 0);
        for (int lag = 1; lag < lags; lag++) {
            FloatVector norm = FloatVector.fromArray(SPECIES, energies, lag * LANES)
                    .mul(scale)
                    .abs()
                    .add(LEAST_ENERGY_RATIO)
                    .sqrt();
            FloatVector likeness = FloatVector.fromArray(SPECIES, correlation, lag * LANES)
                    .mul(scale)
                    .div(norm);
            FloatVector distance = one.sub(likeness).abs().add(LEAST_DISTANCE);
            distance.intoArray(correlation, lag * LANES);
            sum = distance.add(sum);
            distance.mul((float) lag).div(sum).intoArray(out, lag * LANES);
        }
    }

    @Override
    public void addInverted(float[] heights, float[] weights, float[] dips, float gain, float[] out) {
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        for (int i = 0; i < weights.length; i++) {
            FloatVector inverted = one.sub(FloatVector.fromArray(SPECIES, dips, i * LANES));
            FloatVector.fromArray(SPECIES, heights, i * LANES)
                    .mul(weights[i])
                    .add(inverted.mul(gain))
                    .intoArray(out, i * LANES);
        }
    }

    @Override
    public void markPeaks(float[] rows, int from, int to, float least, float[] marks) {
        for (int start = from, at = 0; start < to; start += MARKS_PER_ROW, at += LANES) {
            markRow(rows, start, Math.min(to - start, MARKS_PER_ROW), least, marks, at);
        }
    }

    private static void markRow(float[] rows, int start, int count, float least, float[] marks, int at) {
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector bits = zero;
        for (int bit = 0; bit < count; bit++) {
            int row = (start + bit) * LANES;
            FloatVector value = FloatVector.fromArray(SPECIES, rows, row);
            bits = zero.blend(FloatVector.broadcast(SPECIES, (float) (1 << bit)), value.compare(GT, least))
                    .blend(zero, value.compare(LE, FloatVector.fromArray(SPECIES, rows, row - LANES)))
                    .blend(zero, value.compare(LT, FloatVector.fromArray(SPECIES, rows, row + LANES)))
                    .add(bits);
        }
        ZERO.add(bits).intoArray(marks, at);
    }

    @Override
    public void keepLeast(float[] rows, float gain, int count, float[] least) {
        for (int at = 0; at < count * LANES; at += LANES) {
            FloatVector.fromArray(SPECIES, rows, at)
                    .mul(gain)
                    .min(FloatVector.fromArray(SPECIES, least, at))
                    .intoArray(least, at);
        }
    }

    @Override
    public SpectrumLanes spectra() {
        return new VectorSpectrumLanes();
    }

    @Override
    public Butterflies butterflies() {
        return new VectorButterflies();
    }
}

package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;

import jdk.incubator.vector.FloatVector;

/** The samples of a correlation that {@link VectorCorrelation} leaves over, added to its sums. */
final class VectorRemainder {
    private VectorRemainder() {}

    /** Sets {@code out} to {@code sums} plus the correlation of {@code count} samples. The two must be different arrays. */
    static void add(float[] a, int aOffset, int count, float[] b, int bOffset, int lags, float[] sums, float[] out) {
        int done = 0;
        while (lags >= 8 * LANES && lags - done > 4 * LANES) {
            eightVectors(a, aOffset, count, b, bOffset, sums, out, Math.min(done, lags - 8 * LANES));
            done += 8 * LANES;
        }
        for (; done < lags; done += 4 * LANES) {
            fourVectors(a, aOffset, count, b, bOffset, sums, out, Math.min(done, lags - 4 * LANES));
        }
    }

    private static void eightVectors(
            float[] a, int aOffset, int count, float[] b, int bOffset, float[] sums, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        FloatVector s4 = s0;
        FloatVector s5 = s0;
        FloatVector s6 = s0;
        FloatVector s7 = s0;
        for (int i = 0; i < count; i++) {
            int from = bOffset + at + i;
            FloatVector sample = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            s0 = sample.fma(FloatVector.fromArray(SPECIES, b, from), s0);
            s1 = sample.fma(FloatVector.fromArray(SPECIES, b, from + LANES), s1);
            s2 = sample.fma(FloatVector.fromArray(SPECIES, b, from + 2 * LANES), s2);
            s3 = sample.fma(FloatVector.fromArray(SPECIES, b, from + 3 * LANES), s3);
            s4 = sample.fma(FloatVector.fromArray(SPECIES, b, from + 4 * LANES), s4);
            s5 = sample.fma(FloatVector.fromArray(SPECIES, b, from + 5 * LANES), s5);
            s6 = sample.fma(FloatVector.fromArray(SPECIES, b, from + 6 * LANES), s6);
            s7 = sample.fma(FloatVector.fromArray(SPECIES, b, from + 7 * LANES), s7);
        }
        FloatVector.fromArray(SPECIES, sums, at).add(s0).intoArray(out, at);
        FloatVector.fromArray(SPECIES, sums, at + LANES).add(s1).intoArray(out, at + LANES);
        FloatVector.fromArray(SPECIES, sums, at + 2 * LANES).add(s2).intoArray(out, at + 2 * LANES);
        FloatVector.fromArray(SPECIES, sums, at + 3 * LANES).add(s3).intoArray(out, at + 3 * LANES);
        FloatVector.fromArray(SPECIES, sums, at + 4 * LANES).add(s4).intoArray(out, at + 4 * LANES);
        FloatVector.fromArray(SPECIES, sums, at + 5 * LANES).add(s5).intoArray(out, at + 5 * LANES);
        FloatVector.fromArray(SPECIES, sums, at + 6 * LANES).add(s6).intoArray(out, at + 6 * LANES);
        FloatVector.fromArray(SPECIES, sums, at + 7 * LANES).add(s7).intoArray(out, at + 7 * LANES);
    }

    private static void fourVectors(
            float[] a, int aOffset, int count, float[] b, int bOffset, float[] sums, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        for (int i = 0; i < count; i++) {
            int from = bOffset + at + i;
            FloatVector sample = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            s0 = sample.fma(FloatVector.fromArray(SPECIES, b, from), s0);
            s1 = sample.fma(FloatVector.fromArray(SPECIES, b, from + LANES), s1);
            s2 = sample.fma(FloatVector.fromArray(SPECIES, b, from + 2 * LANES), s2);
            s3 = sample.fma(FloatVector.fromArray(SPECIES, b, from + 3 * LANES), s3);
        }
        FloatVector.fromArray(SPECIES, sums, at).add(s0).intoArray(out, at);
        FloatVector.fromArray(SPECIES, sums, at + LANES).add(s1).intoArray(out, at + LANES);
        FloatVector.fromArray(SPECIES, sums, at + 2 * LANES).add(s2).intoArray(out, at + 2 * LANES);
        FloatVector.fromArray(SPECIES, sums, at + 3 * LANES).add(s3).intoArray(out, at + 3 * LANES);
    }
}

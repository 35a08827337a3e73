package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.FusedOrder.PAIR_DISTANCE;
import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import jdk.incubator.vector.FloatVector;

/** The fused loops of {@link VectorKernel#correlate}, in {@link FusedOrder}. */
final class VectorCorrelation {
    /** Whether a pair's second sample needs the first's vectors, two further on. The JIT merges only some repeats. */
    private static final boolean SHARES = PAIR_DISTANCE == 2 * LANES;

    private VectorCorrelation() {}

    /** Sets {@code out} to the sum over the pairs. There are at least four vectors of lags. */
    static void sumPairs(float[] a, int aOffset, int pairs, float[] b, int bOffset, int lags, float[] out) {
        int done = 0;
        // Blocks of ten are taken while they save a block. A last one that would overrun steps back instead.
        for (int left = (lags - 1) / (10 * LANES) + 1; lags - done > left * 8 * LANES && lags >= 10 * LANES; left--) {
            tenVectors(a, aOffset, pairs, b, bOffset, out, Math.min(done, lags - 10 * LANES));
            done += 10 * LANES;
        }
        while (lags >= 8 * LANES && lags - done > 4 * LANES) {
            eightVectors(a, aOffset, pairs, b, bOffset, out, Math.min(done, lags - 8 * LANES));
            done += 8 * LANES;
        }
        for (; done < lags; done += 4 * LANES) {
            fourVectors(a, aOffset, pairs, b, bOffset, out, Math.min(done, lags - 4 * LANES));
        }
    }

    /** Two multiply-add units need eight sums, since each result takes four cycles. Two more absorb any delay. */
    private static void tenVectors(float[] a, int aOffset, int pairs, float[] b, int bOffset, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        FloatVector s4 = s0;
        FloatVector s5 = s0;
        FloatVector s6 = s0;
        FloatVector s7 = s0;
        FloatVector s8 = s0;
        FloatVector s9 = s0;
        for (int pair = 0; pair < pairs; pair++) {
            int i = pair + (pair & -PAIR_DISTANCE);
            int from = bOffset + at + i;
            int later = from + PAIR_DISTANCE;
            FloatVector first = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            FloatVector second = FloatVector.broadcast(SPECIES, a[aOffset + i + PAIR_DISTANCE]);
            FloatVector r0 = FloatVector.fromArray(SPECIES, b, from);
            s0 = first.fma(r0, s0);
            FloatVector r1 = FloatVector.fromArray(SPECIES, b, from + LANES);
            s1 = first.fma(r1, s1);
            FloatVector r2 = FloatVector.fromArray(SPECIES, b, from + 2 * LANES);
            s2 = first.fma(r2, s2);
            s0 = second.fma(SHARES ? r2 : FloatVector.fromArray(SPECIES, b, later), s0);
            FloatVector r3 = FloatVector.fromArray(SPECIES, b, from + 3 * LANES);
            s3 = first.fma(r3, s3);
            s1 = second.fma(SHARES ? r3 : FloatVector.fromArray(SPECIES, b, later + LANES), s1);
            FloatVector r4 = FloatVector.fromArray(SPECIES, b, from + 4 * LANES);
            s4 = first.fma(r4, s4);
            s2 = second.fma(SHARES ? r4 : FloatVector.fromArray(SPECIES, b, later + 2 * LANES), s2);
            FloatVector r5 = FloatVector.fromArray(SPECIES, b, from + 5 * LANES);
            s5 = first.fma(r5, s5);
            s3 = second.fma(SHARES ? r5 : FloatVector.fromArray(SPECIES, b, later + 3 * LANES), s3);
            FloatVector r6 = FloatVector.fromArray(SPECIES, b, from + 6 * LANES);
            s6 = first.fma(r6, s6);
            s4 = second.fma(SHARES ? r6 : FloatVector.fromArray(SPECIES, b, later + 4 * LANES), s4);
            FloatVector r7 = FloatVector.fromArray(SPECIES, b, from + 7 * LANES);
            s7 = first.fma(r7, s7);
            s5 = second.fma(SHARES ? r7 : FloatVector.fromArray(SPECIES, b, later + 5 * LANES), s5);
            FloatVector r8 = FloatVector.fromArray(SPECIES, b, from + 8 * LANES);
            s8 = first.fma(r8, s8);
            s6 = second.fma(SHARES ? r8 : FloatVector.fromArray(SPECIES, b, later + 6 * LANES), s6);
            FloatVector r9 = FloatVector.fromArray(SPECIES, b, from + 9 * LANES);
            s9 = first.fma(r9, s9);
            s7 = second.fma(SHARES ? r9 : FloatVector.fromArray(SPECIES, b, later + 7 * LANES), s7);
            s8 = second.fma(FloatVector.fromArray(SPECIES, b, later + 8 * LANES), s8);
            s9 = second.fma(FloatVector.fromArray(SPECIES, b, later + 9 * LANES), s9);
        }
        ZERO.add(s0).intoArray(out, at);
        ZERO.add(s1).intoArray(out, at + LANES);
        ZERO.add(s2).intoArray(out, at + 2 * LANES);
        ZERO.add(s3).intoArray(out, at + 3 * LANES);
        ZERO.add(s4).intoArray(out, at + 4 * LANES);
        ZERO.add(s5).intoArray(out, at + 5 * LANES);
        ZERO.add(s6).intoArray(out, at + 6 * LANES);
        ZERO.add(s7).intoArray(out, at + 7 * LANES);
        ZERO.add(s8).intoArray(out, at + 8 * LANES);
        ZERO.add(s9).intoArray(out, at + 9 * LANES);
    }

    private static void eightVectors(float[] a, int aOffset, int pairs, float[] b, int bOffset, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        FloatVector s4 = s0;
        FloatVector s5 = s0;
        FloatVector s6 = s0;
        FloatVector s7 = s0;
        for (int pair = 0; pair < pairs; pair++) {
            int i = pair + (pair & -PAIR_DISTANCE);
            int from = bOffset + at + i;
            int later = from + PAIR_DISTANCE;
            FloatVector first = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            FloatVector second = FloatVector.broadcast(SPECIES, a[aOffset + i + PAIR_DISTANCE]);
            FloatVector r0 = FloatVector.fromArray(SPECIES, b, from);
            s0 = first.fma(r0, s0);
            FloatVector r1 = FloatVector.fromArray(SPECIES, b, from + LANES);
            s1 = first.fma(r1, s1);
            FloatVector r2 = FloatVector.fromArray(SPECIES, b, from + 2 * LANES);
            s2 = first.fma(r2, s2);
            s0 = second.fma(SHARES ? r2 : FloatVector.fromArray(SPECIES, b, later), s0);
            FloatVector r3 = FloatVector.fromArray(SPECIES, b, from + 3 * LANES);
            s3 = first.fma(r3, s3);
            s1 = second.fma(SHARES ? r3 : FloatVector.fromArray(SPECIES, b, later + LANES), s1);
            FloatVector r4 = FloatVector.fromArray(SPECIES, b, from + 4 * LANES);
            s4 = first.fma(r4, s4);
            s2 = second.fma(SHARES ? r4 : FloatVector.fromArray(SPECIES, b, later + 2 * LANES), s2);
            FloatVector r5 = FloatVector.fromArray(SPECIES, b, from + 5 * LANES);
            s5 = first.fma(r5, s5);
            s3 = second.fma(SHARES ? r5 : FloatVector.fromArray(SPECIES, b, later + 3 * LANES), s3);
            FloatVector r6 = FloatVector.fromArray(SPECIES, b, from + 6 * LANES);
            s6 = first.fma(r6, s6);
            s4 = second.fma(SHARES ? r6 : FloatVector.fromArray(SPECIES, b, later + 4 * LANES), s4);
            FloatVector r7 = FloatVector.fromArray(SPECIES, b, from + 7 * LANES);
            s7 = first.fma(r7, s7);
            s5 = second.fma(SHARES ? r7 : FloatVector.fromArray(SPECIES, b, later + 5 * LANES), s5);
            s6 = second.fma(FloatVector.fromArray(SPECIES, b, later + 6 * LANES), s6);
            s7 = second.fma(FloatVector.fromArray(SPECIES, b, later + 7 * LANES), s7);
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

    private static void fourVectors(float[] a, int aOffset, int pairs, float[] b, int bOffset, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        for (int pair = 0; pair < pairs; pair++) {
            int i = pair + (pair & -PAIR_DISTANCE);
            int from = bOffset + at + i;
            int later = from + PAIR_DISTANCE;
            FloatVector first = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            FloatVector second = FloatVector.broadcast(SPECIES, a[aOffset + i + PAIR_DISTANCE]);
            s0 = first.fma(FloatVector.fromArray(SPECIES, b, from), s0);
            s1 = first.fma(FloatVector.fromArray(SPECIES, b, from + LANES), s1);
            s2 = first.fma(FloatVector.fromArray(SPECIES, b, from + 2 * LANES), s2);
            s0 = second.fma(FloatVector.fromArray(SPECIES, b, later), s0);
            s3 = first.fma(FloatVector.fromArray(SPECIES, b, from + 3 * LANES), s3);
            s1 = second.fma(FloatVector.fromArray(SPECIES, b, later + LANES), s1);
            s2 = second.fma(FloatVector.fromArray(SPECIES, b, later + 2 * LANES), s2);
            s3 = second.fma(FloatVector.fromArray(SPECIES, b, later + 3 * LANES), s3);
        }
        ZERO.add(s0).intoArray(out, at);
        ZERO.add(s1).intoArray(out, at + LANES);
        ZERO.add(s2).intoArray(out, at + 2 * LANES);
        ZERO.add(s3).intoArray(out, at + 3 * LANES);
    }
}

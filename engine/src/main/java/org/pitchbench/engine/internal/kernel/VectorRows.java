package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.FloatVector;

/** The unfused loops of {@link VectorKernel}: a weighted sum of rows that lie a stride apart. */
final class VectorRows {
    private static final MethodHandle SUM = NoInline.find(
            MethodHandles.lookup(),
            "sum",
            void.class,
            float[].class,
            int.class,
            int.class,
            float[].class,
            int.class,
            int.class,
            int.class,
            float[].class);

    private final ScalarKernel narrow = new ScalarKernel();

    private final MethodHandle neverInlined = SUM;

    /** {@code out[j] = Σ a[aOffset + i] · b[bOffset + i · stride + j]} over {@code i < rows}, for {@code j < width}. */
    void accumulate(float[] a, int aOffset, int rows, float[] b, int bOffset, int stride, int width, float[] out) {
        try {
            neverInlined.invokeExact(this, a, aOffset, rows, b, bOffset, stride, width, out);
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    void sum(float[] a, int aOffset, int rows, float[] b, int bOffset, int stride, int width, float[] out) {
        if (width == 4 * LANES && stride == width) {
            packedRows(a, aOffset, rows, b, bOffset, out);
            return;
        }
        int done = 0;
        for (; width - done >= 8 * LANES; done += 8 * LANES) {
            eightVectors(a, aOffset, rows, b, bOffset, stride, out, done);
        }
        // A last block that would overrun steps back instead, and computes some columns twice.
        while (width >= 4 * LANES && width - done > LANES) {
            fourVectors(a, aOffset, rows, b, bOffset, stride, out, Math.min(done, width - 4 * LANES));
            done += 4 * LANES;
        }
        while (width >= 2 * LANES && width - done > LANES) {
            twoVectors(a, aOffset, rows, b, bOffset, stride, out, Math.min(done, width - 2 * LANES));
            done += 2 * LANES;
        }
        while (width >= LANES && done < width) {
            oneVector(a, aOffset, rows, b, bOffset, stride, out, Math.min(done, width - LANES));
            done += LANES;
        }
        if (done < width) {
            narrow.accumulate(a, aOffset, rows, b, bOffset, stride, width, out);
        }
    }

    /** A matrix too large for the first cache is read twice as fast in whole rows. */
    private static void eightVectors(
            float[] a, int aOffset, int rows, float[] b, int bOffset, int stride, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        FloatVector s4 = s0;
        FloatVector s5 = s0;
        FloatVector s6 = s0;
        FloatVector s7 = s0;
        for (int i = 0; i < rows; i++) {
            FloatVector weight = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            int from = bOffset + at + i * stride;
            s0 = weight.mul(FloatVector.fromArray(SPECIES, b, from)).add(s0);
            s1 = weight.mul(FloatVector.fromArray(SPECIES, b, from + LANES)).add(s1);
            s2 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 2 * LANES)).add(s2);
            s3 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 3 * LANES)).add(s3);
            s4 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 4 * LANES)).add(s4);
            s5 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 5 * LANES)).add(s5);
            s6 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 6 * LANES)).add(s6);
            s7 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 7 * LANES)).add(s7);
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

    /** Rows of exactly four vectors. With a constant stride, the JIT checks the indices once instead of in each row. */
    private static void packedRows(float[] a, int aOffset, int rows, float[] b, int bOffset, float[] out) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        for (int i = 0; i < rows; i++) {
            FloatVector weight = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            int from = bOffset + i * (4 * LANES);
            s0 = weight.mul(FloatVector.fromArray(SPECIES, b, from)).add(s0);
            s1 = weight.mul(FloatVector.fromArray(SPECIES, b, from + LANES)).add(s1);
            s2 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 2 * LANES)).add(s2);
            s3 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 3 * LANES)).add(s3);
        }
        ZERO.add(s0).intoArray(out, 0);
        ZERO.add(s1).intoArray(out, LANES);
        ZERO.add(s2).intoArray(out, 2 * LANES);
        ZERO.add(s3).intoArray(out, 3 * LANES);
    }

    private static void fourVectors(
            float[] a, int aOffset, int rows, float[] b, int bOffset, int stride, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        for (int i = 0; i < rows; i++) {
            FloatVector weight = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            int from = bOffset + at + i * stride;
            s0 = weight.mul(FloatVector.fromArray(SPECIES, b, from)).add(s0);
            s1 = weight.mul(FloatVector.fromArray(SPECIES, b, from + LANES)).add(s1);
            s2 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 2 * LANES)).add(s2);
            s3 = weight.mul(FloatVector.fromArray(SPECIES, b, from + 3 * LANES)).add(s3);
        }
        ZERO.add(s0).intoArray(out, at);
        ZERO.add(s1).intoArray(out, at + LANES);
        ZERO.add(s2).intoArray(out, at + 2 * LANES);
        ZERO.add(s3).intoArray(out, at + 3 * LANES);
    }

    private static void twoVectors(
            float[] a, int aOffset, int rows, float[] b, int bOffset, int stride, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        for (int i = 0; i < rows; i++) {
            FloatVector weight = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            int from = bOffset + at + i * stride;
            s0 = weight.mul(FloatVector.fromArray(SPECIES, b, from)).add(s0);
            s1 = weight.mul(FloatVector.fromArray(SPECIES, b, from + LANES)).add(s1);
        }
        ZERO.add(s0).intoArray(out, at);
        ZERO.add(s1).intoArray(out, at + LANES);
    }

    private static void oneVector(
            float[] a, int aOffset, int rows, float[] b, int bOffset, int stride, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        for (int i = 0; i < rows; i++) {
            FloatVector weight = FloatVector.broadcast(SPECIES, a[aOffset + i]);
            int from = bOffset + at + i * stride;
            s0 = weight.mul(FloatVector.fromArray(SPECIES, b, from)).add(s0);
        }
        ZERO.add(s0).intoArray(out, at);
    }
}

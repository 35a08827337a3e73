package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import java.util.function.IntConsumer;
import jdk.incubator.vector.FloatVector;

/** The processor's limit: a loop of nothing but multiply-adds in registers. It takes how many to do, in single floats. */
final class VectorLimit implements IntConsumer {
    /** Enough to hide the latency of two units, and few enough for sixteen registers. */
    private static final int SUMS = 10;

    /** The sums start from here, so that the JIT cannot know that they are equal, and keep only one. */
    private final float[] values = new float[SUMS];

    private final float[] out = new float[SUMS * LANES];

    @Override
    public void accept(int multiplyAdds) {
        if (Fma.IS_FAST) {
            fused(multiplyAdds);
        } else {
            unfused(multiplyAdds);
        }
    }

    private void fused(int multiplyAdds) {
        FloatVector factor = FloatVector.broadcast(SPECIES, values[0]);
        FloatVector s0 = FloatVector.broadcast(SPECIES, values[0]);
        FloatVector s1 = FloatVector.broadcast(SPECIES, values[1]);
        FloatVector s2 = FloatVector.broadcast(SPECIES, values[2]);
        FloatVector s3 = FloatVector.broadcast(SPECIES, values[3]);
        FloatVector s4 = FloatVector.broadcast(SPECIES, values[4]);
        FloatVector s5 = FloatVector.broadcast(SPECIES, values[5]);
        FloatVector s6 = FloatVector.broadcast(SPECIES, values[6]);
        FloatVector s7 = FloatVector.broadcast(SPECIES, values[7]);
        FloatVector s8 = FloatVector.broadcast(SPECIES, values[8]);
        FloatVector s9 = FloatVector.broadcast(SPECIES, values[9]);
        for (int i = 0; i < multiplyAdds / (SUMS * LANES); i++) {
            s0 = factor.fma(factor, s0);
            s1 = factor.fma(factor, s1);
            s2 = factor.fma(factor, s2);
            s3 = factor.fma(factor, s3);
            s4 = factor.fma(factor, s4);
            s5 = factor.fma(factor, s5);
            s6 = factor.fma(factor, s6);
            s7 = factor.fma(factor, s7);
            s8 = factor.fma(factor, s8);
            s9 = factor.fma(factor, s9);
        }
        ZERO.add(s0).intoArray(out, 0);
        ZERO.add(s1).intoArray(out, LANES);
        ZERO.add(s2).intoArray(out, 2 * LANES);
        ZERO.add(s3).intoArray(out, 3 * LANES);
        ZERO.add(s4).intoArray(out, 4 * LANES);
        ZERO.add(s5).intoArray(out, 5 * LANES);
        ZERO.add(s6).intoArray(out, 6 * LANES);
        ZERO.add(s7).intoArray(out, 7 * LANES);
        ZERO.add(s8).intoArray(out, 8 * LANES);
        ZERO.add(s9).intoArray(out, 9 * LANES);
    }

    /** Half of the chains multiply and half add. A product of constants would be hoisted out of the loop. */
    private void unfused(int multiplyAdds) {
        FloatVector factor = FloatVector.broadcast(SPECIES, values[0]);
        FloatVector s0 = FloatVector.broadcast(SPECIES, values[0]);
        FloatVector s1 = FloatVector.broadcast(SPECIES, values[1]);
        FloatVector s2 = FloatVector.broadcast(SPECIES, values[2]);
        FloatVector s3 = FloatVector.broadcast(SPECIES, values[3]);
        FloatVector s4 = FloatVector.broadcast(SPECIES, values[4]);
        FloatVector s5 = FloatVector.broadcast(SPECIES, values[5]);
        FloatVector s6 = FloatVector.broadcast(SPECIES, values[6]);
        FloatVector s7 = FloatVector.broadcast(SPECIES, values[7]);
        FloatVector s8 = FloatVector.broadcast(SPECIES, values[8]);
        FloatVector s9 = FloatVector.broadcast(SPECIES, values[9]);
        for (int i = 0; i < multiplyAdds / (SUMS / 2 * LANES); i++) {
            s0 = factor.add(s0);
            s1 = factor.mul(s1);
            s2 = factor.add(s2);
            s3 = factor.mul(s3);
            s4 = factor.add(s4);
            s5 = factor.mul(s5);
            s6 = factor.add(s6);
            s7 = factor.mul(s7);
            s8 = factor.add(s8);
            s9 = factor.mul(s9);
        }
        ZERO.add(s0).intoArray(out, 0);
        ZERO.add(s1).intoArray(out, LANES);
        ZERO.add(s2).intoArray(out, 2 * LANES);
        ZERO.add(s3).intoArray(out, 3 * LANES);
        ZERO.add(s4).intoArray(out, 4 * LANES);
        ZERO.add(s5).intoArray(out, 5 * LANES);
        ZERO.add(s6).intoArray(out, 6 * LANES);
        ZERO.add(s7).intoArray(out, 7 * LANES);
        ZERO.add(s8).intoArray(out, 8 * LANES);
        ZERO.add(s9).intoArray(out, 9 * LANES);
    }
}

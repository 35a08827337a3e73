package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import jdk.incubator.vector.FloatVector;

/** The loop of {@link VectorKernel#filter}, with vectors across outputs, so that no sum crosses lanes. */
final class VectorFilter {
    private VectorFilter() {}

    static void fourVectors(float[] weights, int offset, int[] starts, float[] data, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        for (int i = 0; i < starts.length; i++) {
            FloatVector weight = FloatVector.broadcast(SPECIES, weights[offset + i]);
            int from = starts[i] + at;
            s0 = weight.mul(FloatVector.fromArray(SPECIES, data, from)).add(s0);
            s1 = weight.mul(FloatVector.fromArray(SPECIES, data, from + LANES)).add(s1);
            s2 = weight.mul(FloatVector.fromArray(SPECIES, data, from + 2 * LANES))
                    .add(s2);
            s3 = weight.mul(FloatVector.fromArray(SPECIES, data, from + 3 * LANES))
                    .add(s3);
        }
        ZERO.add(s0).intoArray(out, at);
        ZERO.add(s1).intoArray(out, at + LANES);
        ZERO.add(s2).intoArray(out, at + 2 * LANES);
        ZERO.add(s3).intoArray(out, at + 3 * LANES);
    }
}

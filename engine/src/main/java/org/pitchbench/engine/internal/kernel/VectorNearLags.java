package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import jdk.incubator.vector.FloatVector;

/** The loop of {@link VectorKernel#compareNear}. So few lags would wait on their own sums, so each has four. */
final class VectorNearLags {
    private VectorNearLags() {}

    static void oneVector(float[] x, int start, int window, int laggedStart, float[] out, int at) {
        FloatVector p0 = FloatVector.zero(SPECIES);
        FloatVector p1 = p0;
        FloatVector p2 = p0;
        FloatVector p3 = p0;
        FloatVector e0 = p0;
        FloatVector e1 = p0;
        FloatVector e2 = p0;
        FloatVector e3 = p0;
        for (int i = 0; i < window; i += 4) {
            FloatVector x0 = FloatVector.fromArray(SPECIES, x, laggedStart + i);
            p0 = FloatVector.broadcast(SPECIES, x[start + i]).mul(x0).add(p0);
            e0 = x0.mul(x0).add(e0);
            FloatVector x1 = FloatVector.fromArray(SPECIES, x, laggedStart + i + 1);
            p1 = FloatVector.broadcast(SPECIES, x[start + i + 1]).mul(x1).add(p1);
            e1 = x1.mul(x1).add(e1);
            FloatVector x2 = FloatVector.fromArray(SPECIES, x, laggedStart + i + 2);
            p2 = FloatVector.broadcast(SPECIES, x[start + i + 2]).mul(x2).add(p2);
            e2 = x2.mul(x2).add(e2);
            FloatVector x3 = FloatVector.fromArray(SPECIES, x, laggedStart + i + 3);
            p3 = FloatVector.broadcast(SPECIES, x[start + i + 3]).mul(x3).add(p3);
            e3 = x3.mul(x3).add(e3);
        }
        ZERO.add(p0).add(p1).add(p2).add(p3).intoArray(out, at);
        ZERO.add(e0).add(e1).add(e2).add(e3).intoArray(out, at + Kernel.NEAR_LAGS);
    }
}

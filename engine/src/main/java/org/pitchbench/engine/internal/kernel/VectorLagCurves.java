package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.Lanes.LEAST_DISTANCE;
import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/** The main twin of {@link LagCurves}. One frame calls all its loops, so each is compiled apart. */
final class VectorLagCurves extends LagCurves {
    private static final MethodHandle LEAST =
            NoInline.find(MethodHandles.lookup(), "leastByVectors", float.class, float[].class, int.class, int.class);
    private static final MethodHandle FIRST = NoInline.find(
            MethodHandles.lookup(), "firstByVectors", int.class, float[].class, int.class, int.class, float.class);
    private static final MethodHandle CHANGES = NoInline.find(
            MethodHandles.lookup(),
            "changesByVectors",
            void.class,
            float[].class,
            int.class,
            int.class,
            int.class,
            int.class,
            float[].class);
    private static final MethodHandle DIVIDE = NoInline.find(
            MethodHandles.lookup(),
            "divideByVectors",
            void.class,
            float[].class,
            float[].class,
            int.class,
            float[].class);

    private final MethodHandle leastNeverInlined = LEAST;
    private final MethodHandle firstNeverInlined = FIRST;
    private final MethodHandle changesNeverInlined = CHANGES;
    private final MethodHandle divideNeverInlined = DIVIDE;

    VectorLagCurves(Kernel kernel) {
        super(kernel);
    }

    @Override
    public float least(float[] curve, int from, int to) {
        try {
            return (float) leastNeverInlined.invokeExact(this, curve, from, to);
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    float leastByVectors(float[] curve, int from, int to) {
        if (to - from < LANES) {
            return super.least(curve, from, to);
        }
        FloatVector least = FloatVector.broadcast(SPECIES, curve[from]);
        for (int lag = from; lag < to - LANES; lag += LANES) {
            least = FloatVector.fromArray(SPECIES, curve, lag).min(least);
        }
        return FloatVector.fromArray(SPECIES, curve, to - LANES).min(least).reduceLanes(VectorOperators.MIN);
    }

    @Override
    public int firstThatMayDip(float[] curve, int from, int to, float bound) {
        try {
            return (int) firstNeverInlined.invokeExact(this, curve, from, to, bound);
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    int firstByVectors(float[] curve, int from, int to, float bound) {
        int lag = from;
        for (; lag <= to - LANES; lag += LANES) {
            FloatVector neighbours =
                    FloatVector.fromArray(SPECIES, curve, lag - 1).add(FloatVector.fromArray(SPECIES, curve, lag + 1));
            FloatVector floor =
                    FloatVector.fromArray(SPECIES, curve, lag).mul(1.5f).sub(neighbours.mul(0.25f));
            if (floor.compare(VectorOperators.LE, bound).anyTrue()) {
                break;
            }
        }
        return super.firstThatMayDip(curve, lag, to, bound);
    }

    @Override
    void energyChanges(float[] x, int leaving, int entering, int from, int to, float[] out) {
        try {
            changesNeverInlined.invokeExact(this, x, leaving, entering, from, to, out);
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    void changesByVectors(float[] x, int leaving, int entering, int from, int to, float[] out) {
        int whole = from + SPECIES.loopBound(to - from);
        for (int lag = from; lag < whole; lag += LANES) {
            FloatVector gone = FloatVector.fromArray(SPECIES, x, leaving + lag);
            FloatVector come = FloatVector.fromArray(SPECIES, x, entering + lag);
            come.mul(come).sub(gone.mul(gone)).intoArray(out, lag);
        }
        super.energyChanges(x, leaving, entering, whole, to, out);
    }

    @Override
    void divideByMeans(float[] distance, float[] counts, int from, float[] sums) {
        try {
            divideNeverInlined.invokeExact(this, distance, counts, from, sums);
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    void divideByVectors(float[] distance, float[] counts, int from, float[] sums) {
        int whole = from + SPECIES.loopBound(sums.length - from);
        for (int lag = from; lag < whole; lag += LANES) {
            FloatVector count = FloatVector.fromArray(SPECIES, counts, lag);
            FloatVector sum = FloatVector.fromArray(SPECIES, sums, lag).add(count.mul(LEAST_DISTANCE));
            FloatVector ratio = FloatVector.fromArray(SPECIES, distance, lag)
                    .add(LEAST_DISTANCE)
                    .mul(count)
                    .div(sum);
            FloatVector.broadcast(SPECIES, 1f)
                    .blend(ratio, sum.compare(VectorOperators.GT, ZERO))
                    .intoArray(sums, lag);
        }
        super.divideByMeans(distance, counts, whole, sums);
    }
}

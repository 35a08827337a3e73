package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.FloatVector;

/** The main twin of {@link NearLags}. One look calls all its loops, so each is compiled apart. */
final class VectorNearLags extends NearLags {
    private static final MethodHandle CORRELATE = NoInline.find(
            MethodHandles.lookup(),
            "correlateByVectors",
            void.class,
            float[].class,
            int.class,
            int.class,
            int.class,
            float[].class,
            int.class);
    private static final MethodHandle ADD = NoInline.find(
            MethodHandles.lookup(), "addByVectors", void.class, float[].class, int.class, int.class, float[].class);

    private final MethodHandle correlateNeverInlined = CORRELATE;
    private final MethodHandle addNeverInlined = ADD;

    @Override
    void correlateByFours(float[] x, int start, int window, int laggedStart, float[] out, int at) {
        try {
            correlateNeverInlined.invokeExact(this, x, start, window, laggedStart, out, at);
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    void correlateByVectors(float[] x, int start, int window, int laggedStart, float[] out, int at) {
        if (LANES == LAGS) {
            oneVector(x, start, window, laggedStart, out, at);
            return;
        }
        for (int lag = 0; lag < LAGS; lag += 2 * LANES) {
            twoVectors(x, start, window, laggedStart + lag, out, at + lag);
        }
    }

    private static void twoVectors(float[] x, int start, int window, int laggedStart, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        FloatVector t0 = s0;
        FloatVector t1 = s0;
        FloatVector t2 = s0;
        FloatVector t3 = s0;
        for (int i = 0; i < window; i += 4) {
            FloatVector w0 = FloatVector.broadcast(SPECIES, x[start + i]);
            s0 = w0.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i)).add(s0);
            t0 = w0.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + LANES))
                    .add(t0);
            FloatVector w1 = FloatVector.broadcast(SPECIES, x[start + i + 1]);
            s1 = w1.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + 1)).add(s1);
            t1 = w1.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + LANES + 1))
                    .add(t1);
            FloatVector w2 = FloatVector.broadcast(SPECIES, x[start + i + 2]);
            s2 = w2.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + 2)).add(s2);
            t2 = w2.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + LANES + 2))
                    .add(t2);
            FloatVector w3 = FloatVector.broadcast(SPECIES, x[start + i + 3]);
            s3 = w3.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + 3)).add(s3);
            t3 = w3.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + LANES + 3))
                    .add(t3);
        }
        ZERO.add(s0).add(s1).add(s2).add(s3).intoArray(out, at);
        ZERO.add(t0).add(t1).add(t2).add(t3).intoArray(out, at + LANES);
    }

    private static void oneVector(float[] x, int start, int window, int laggedStart, float[] out, int at) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        for (int i = 0; i < window; i += 4) {
            FloatVector w0 = FloatVector.broadcast(SPECIES, x[start + i]);
            s0 = w0.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i)).add(s0);
            FloatVector w1 = FloatVector.broadcast(SPECIES, x[start + i + 1]);
            s1 = w1.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + 1)).add(s1);
            FloatVector w2 = FloatVector.broadcast(SPECIES, x[start + i + 2]);
            s2 = w2.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + 2)).add(s2);
            FloatVector w3 = FloatVector.broadcast(SPECIES, x[start + i + 3]);
            s3 = w3.mul(FloatVector.fromArray(SPECIES, x, laggedStart + i + 3)).add(s3);
        }
        ZERO.add(s0).add(s1).add(s2).add(s3).intoArray(out, at);
    }

    @Override
    public void addWindows(float[] byBlock, int from, int blockStep, float[] byWindow) {
        try {
            addNeverInlined.invokeExact(this, byBlock, from, blockStep, byWindow);
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    void addByVectors(float[] byBlock, int from, int blockStep, float[] byWindow) {
        for (int lag = 0; lag < LAGS; lag += LANES) {
            FloatVector first = FloatVector.fromArray(SPECIES, byBlock, from + lag);
            FloatVector before = FloatVector.fromArray(SPECIES, byBlock, from + lag + blockStep);
            FloatVector middle = FloatVector.fromArray(SPECIES, byBlock, from + lag + 2 * blockStep);
            FloatVector after = FloatVector.fromArray(SPECIES, byBlock, from + lag + 3 * blockStep);
            FloatVector last = FloatVector.fromArray(SPECIES, byBlock, from + lag + 4 * blockStep);
            FloatVector inner = before.add(after);
            FloatVector halfOfMiddle = middle.mul(0.5f);
            middle.add(inner.mul(0.5f)).intoArray(byWindow, lag);
            middle.intoArray(byWindow, lag + LAGS);
            middle.add(inner).add(first.add(last).mul(OUTER_WEIGHT)).intoArray(byWindow, lag + 2 * LAGS);
            before.add(halfOfMiddle).intoArray(byWindow, lag + 3 * LAGS);
            after.add(halfOfMiddle).intoArray(byWindow, lag + 4 * LAGS);
            first.add(before).intoArray(byWindow, lag + 5 * LAGS);
            after.add(last).intoArray(byWindow, lag + 6 * LAGS);
        }
    }
}

package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.FloatVector;

/** The main twin, on the Vector API. {@link Kernels} loads it by name, since its module may be absent. */
final class VectorKernel implements Kernel {
    private static final int FEWEST_USEFUL_LANES = 4;

    /** From this length, a call costs a dot product little. A filter's shorter ones are worth inlining. */
    private static final int LONG_DOT = 192;

    private static final MethodHandle DOT = NoInline.find(
            MethodHandles.lookup(),
            "sumProducts",
            float.class,
            float[].class,
            int.class,
            float[].class,
            int.class,
            int.class);

    private final MethodHandle dotNeverInlined = DOT;
    private final VectorRows rowSums = new VectorRows();
    private final float[] partial = new float[DOT_LANES];
    private float[] pairSums = {};

    VectorKernel() {
        if (LANES < FEWEST_USEFUL_LANES) {
            throw new UnsupportedOperationException("this processor's vectors hold only " + LANES + " floats");
        }
    }

    @Override
    public String name() {
        return Kernels.VECTOR;
    }

    @Override
    public void correlate(float[] a, int aOffset, int window, float[] b, int bOffset, int lags, float[] out) {
        if (!FusedOrder.suits(lags)) {
            rowSums.accumulate(a, aOffset, window, b, bOffset, 1, lags, out);
            return;
        }
        int paired = FusedOrder.pairedSamples(window);
        if (paired == window) {
            VectorCorrelation.sumPairs(a, aOffset, paired / 2, b, bOffset, lags, out);
            return;
        }
        pairSums = pairSums.length < lags ? new float[lags] : pairSums;
        VectorCorrelation.sumPairs(a, aOffset, paired / 2, b, bOffset, lags, pairSums);
        VectorRemainder.add(a, aOffset + paired, window - paired, b, bOffset + paired, lags, pairSums, out);
    }

    @Override
    public void combineRows(float[] weights, int rows, float[] matrix, int columns, float[] out) {
        rowSums.accumulate(weights, 0, rows, matrix, 0, columns, columns, out);
    }

    @Override
    public void filter(float[] weights, int offset, int[] starts, float[] data, int count, float[] out) {
        for (int at = 0; at < count; at += 4 * LANES) {
            VectorFilter.fourVectors(weights, offset, starts, data, out, at);
        }
    }

    @Override
    public float dot(float[] a, int aOffset, float[] b, int bOffset, int count) {
        if (count < LONG_DOT) {
            return sumProducts(a, aOffset, b, bOffset, count);
        }
        try {
            return (float) dotNeverInlined.invokeExact(this, a, aOffset, b, bOffset, count);
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    float sumProducts(float[] a, int aOffset, float[] b, int bOffset, int count) {
        int whole = count & -DOT_LANES;
        if (whole == 0) {
            return ScalarKernel.addProducts(0, a, aOffset, b, bOffset, count);
        }
        if (LANES == DOT_LANES) {
            sumInOneVector(a, aOffset, b, bOffset, whole);
        } else {
            for (int lane = 0; lane < DOT_LANES; lane += 2 * LANES) {
                sumInTwoVectors(a, aOffset + lane, b, bOffset + lane, whole, lane);
            }
        }
        // reduceLanes may add in any order, so its result would change when the JIT compiles it.
        float sum = addEight(partial, 0) + addEight(partial, 8);
        return ScalarKernel.addProducts(sum, a, aOffset + whole, b, bOffset + whole, count - whole);
    }

    private void sumInOneVector(float[] a, int aOffset, float[] b, int bOffset, int whole) {
        FloatVector sums = FloatVector.zero(SPECIES);
        for (int i = 0; i < whole; i += DOT_LANES) {
            sums = FloatVector.fromArray(SPECIES, a, aOffset + i)
                    .mul(FloatVector.fromArray(SPECIES, b, bOffset + i))
                    .add(sums);
        }
        ZERO.add(sums).intoArray(partial, 0);
    }

    /** A filter's loop is so short that entering it costs more than running it, so two vectors share one. */
    private void sumInTwoVectors(float[] a, int aOffset, float[] b, int bOffset, int whole, int lane) {
        FloatVector low = FloatVector.zero(SPECIES);
        FloatVector high = low;
        for (int i = 0; i < whole; i += DOT_LANES) {
            low = FloatVector.fromArray(SPECIES, a, aOffset + i)
                    .mul(FloatVector.fromArray(SPECIES, b, bOffset + i))
                    .add(low);
            high = FloatVector.fromArray(SPECIES, a, aOffset + i + LANES)
                    .mul(FloatVector.fromArray(SPECIES, b, bOffset + i + LANES))
                    .add(high);
        }
        ZERO.add(low).intoArray(partial, lane);
        ZERO.add(high).intoArray(partial, lane + LANES);
    }

    private static float addEight(float[] s, int at) {
        return ((s[at] + s[at + 1]) + (s[at + 2] + s[at + 3])) + ((s[at + 4] + s[at + 5]) + (s[at + 6] + s[at + 7]));
    }

    @Override
    public LagCurves lagCurves() {
        return new VectorLagCurves(this);
    }

    @Override
    public Dense dense(float[] weights, float[] biases, boolean isRectified) {
        return Fma.IS_FAST
                ? new VectorDense(weights, biases, isRectified)
                : new ScalarDense(weights, biases, isRectified);
    }

    @Override
    public NearLags nearLags() {
        return new VectorNearLags();
    }

    @Override
    public Lanes lanes() {
        return new VectorLanes();
    }

    @Override
    public void multiply(float[] a, float[] b, float gain, int count, float[] out) {
        VectorElements.multiply(a, b, gain, count, out);
    }

    @Override
    public void roots(float[] squares, float gain, int count, float[] out) {
        VectorElements.roots(squares, gain, count, out);
    }

    @Override
    public void divideByRoots(float[] a, float[] squares, float gain, float floor, int count, float[] out) {
        VectorElements.divideByRoots(a, squares, gain, floor, count, out);
    }

    @Override
    public void logarithms(float[] values, float gain, float floor, float scale, int count, float[] out) {
        VectorElements.logarithms(values, gain, floor, scale, count, out);
    }

    @Override
    public void addAndRectify(float[] a, float[] b, int count, float[] out) {
        VectorElements.addAndRectify(a, b, count, out);
    }

    @Override
    public void resonate(float[] samples, int offset, int count, Resonators bank) {
        VectorResonance.run(samples, offset, count, bank);
    }
}

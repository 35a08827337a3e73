package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.ZERO;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.FloatVector;

/** The main twin of {@link Matrix}. It is kept in panels of two vectors' width, and each load serves four inputs. */
final class VectorMatrix implements Matrix {
    private static final int PANEL = 2 * LANES;
    private static final MethodHandle PANEL_BY_FOUR = NoInline.find(
            MethodHandles.lookup(),
            "multiplyFour",
            void.class,
            float[][].class,
            int.class,
            int.class,
            int.class,
            float[][].class);

    private final MethodHandle neverInlined = PANEL_BY_FOUR;
    private final float[][] panels;
    private final int rows;

    VectorMatrix(float[] values, int columns) {
        rows = values.length / columns;
        panels = new float[(columns + PANEL - 1) / PANEL][rows * PANEL];
        for (int panel = 0; panel < panels.length; panel++) {
            int first = panel * PANEL;
            for (int i = 0; i < rows; i++) {
                System.arraycopy(
                        values, i * columns + first, panels[panel], i * PANEL, Math.min(PANEL, columns - first));
            }
        }
    }

    @Override
    public int outputLength() {
        return panels.length * PANEL;
    }

    @Override
    public void multiply(float[][] in, int count, float[][] out) {
        try {
            for (int panel = 0; panel < panels.length; panel++) {
                for (int first = 0; first < count; first += 4) {
                    neverInlined.invokeExact(this, in, first, count - 1, panel, out);
                }
            }
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    /** Where fewer than four inputs are left, the last one stands in for the others. */
    void multiplyFour(float[][] in, int first, int last, int panel, float[][] out) {
        int second = Math.min(first + 1, last);
        int third = Math.min(first + 2, last);
        int fourth = Math.min(first + 3, last);
        float[] values = panels[panel];
        float[] a = in[first];
        float[] b = in[second];
        float[] c = in[third];
        float[] d = in[fourth];
        FloatVector a0 = FloatVector.zero(SPECIES);
        FloatVector a1 = a0;
        FloatVector b0 = a0;
        FloatVector b1 = a0;
        FloatVector c0 = a0;
        FloatVector c1 = a0;
        FloatVector d0 = a0;
        FloatVector d1 = a0;
        for (int i = 0; i < rows; i++) {
            FloatVector low = FloatVector.fromArray(SPECIES, values, i * PANEL);
            FloatVector high = FloatVector.fromArray(SPECIES, values, i * PANEL + LANES);
            FloatVector weight = FloatVector.broadcast(SPECIES, a[i]);
            a0 = low.fma(weight, a0);
            a1 = high.fma(weight, a1);
            weight = FloatVector.broadcast(SPECIES, b[i]);
            b0 = low.fma(weight, b0);
            b1 = high.fma(weight, b1);
            weight = FloatVector.broadcast(SPECIES, c[i]);
            c0 = low.fma(weight, c0);
            c1 = high.fma(weight, c1);
            weight = FloatVector.broadcast(SPECIES, d[i]);
            d0 = low.fma(weight, d0);
            d1 = high.fma(weight, d1);
        }
        int at = panel * PANEL;
        ZERO.add(a0).intoArray(out[first], at);
        ZERO.add(a1).intoArray(out[first], at + LANES);
        ZERO.add(b0).intoArray(out[second], at);
        ZERO.add(b1).intoArray(out[second], at + LANES);
        ZERO.add(c0).intoArray(out[third], at);
        ZERO.add(c1).intoArray(out[third], at + LANES);
        ZERO.add(d0).intoArray(out[fourth], at);
        ZERO.add(d1).intoArray(out[fourth], at + LANES);
    }
}

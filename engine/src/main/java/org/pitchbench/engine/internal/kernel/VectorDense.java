package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.FloatVector;

/** The main twin of {@link Dense}. It is kept in panels of two vectors' width, and each load serves four inputs. */
final class VectorDense implements Dense {
    private static final int WIDTH = 2 * LANES;
    private static final MethodHandle PANEL_BY_FOUR = NoInline.find(
            MethodHandles.lookup(),
            "applyToFour",
            void.class,
            float[][].class,
            float[][].class,
            int.class,
            int.class,
            int.class,
            float[][].class);

    private final MethodHandle neverInlined = PANEL_BY_FOUR;
    private final float[][] panels;
    private final int rows;
    private final float least;

    VectorDense(float[] weights, float[] biases, boolean isRectified) {
        this.rows = weights.length / biases.length;
        this.panels = Dense.panels(weights, biases, WIDTH);
        this.least = isRectified ? 0 : Float.NEGATIVE_INFINITY;
    }

    @Override
    public void apply(float[][] in, float[][] bases, int count, float[][] out) {
        try {
            for (int panel = 0; panel < panels.length; panel++) {
                for (int first = 0; first < count; first += 4) {
                    neverInlined.invokeExact(this, in, bases, first, count - 1, panel, out);
                }
            }
        } catch (Throwable e) {
            throw NoInline.unchecked(e);
        }
    }

    /** Where fewer than four inputs are left, the last one stands in for the others. */
    void applyToFour(float[][] in, float[][] bases, int first, int last, int panel, float[][] out) {
        int second = Math.min(first + 1, last);
        int third = Math.min(first + 2, last);
        int fourth = Math.min(first + 3, last);
        float[] values = panels[panel];
        float[] a = in[first];
        float[] b = in[second];
        float[] c = in[third];
        float[] d = in[fourth];
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector a0 = zero.add(FloatVector.fromArray(SPECIES, values, rows * WIDTH));
        FloatVector a1 = zero.add(FloatVector.fromArray(SPECIES, values, rows * WIDTH + LANES));
        FloatVector b0 = a0;
        FloatVector b1 = a1;
        FloatVector c0 = a0;
        FloatVector c1 = a1;
        FloatVector d0 = a0;
        FloatVector d1 = a1;
        // Counting up, JDK 17 keeps some sums in memory in one JVM of two.
        for (int i = rows - 1; i >= 0; i--) {
            FloatVector low = FloatVector.fromArray(SPECIES, values, i * WIDTH);
            FloatVector high = FloatVector.fromArray(SPECIES, values, i * WIDTH + LANES);
            FloatVector input = FloatVector.broadcast(SPECIES, a[i]);
            a0 = low.fma(input, a0);
            a1 = high.fma(input, a1);
            input = FloatVector.broadcast(SPECIES, b[i]);
            b0 = low.fma(input, b0);
            b1 = high.fma(input, b1);
            input = FloatVector.broadcast(SPECIES, c[i]);
            c0 = low.fma(input, c0);
            c1 = high.fma(input, c1);
            input = FloatVector.broadcast(SPECIES, d[i]);
            d0 = low.fma(input, d0);
            d1 = high.fma(input, d1);
        }
        int at = panel * WIDTH;
        FloatVector floor = FloatVector.broadcast(SPECIES, least);
        FloatVector.fromArray(SPECIES, bases[first], at).add(a0).max(floor).intoArray(out[first], at);
        FloatVector.fromArray(SPECIES, bases[first], at + LANES)
                .add(a1)
                .max(floor)
                .intoArray(out[first], at + LANES);
        FloatVector.fromArray(SPECIES, bases[second], at).add(b0).max(floor).intoArray(out[second], at);
        FloatVector.fromArray(SPECIES, bases[second], at + LANES)
                .add(b1)
                .max(floor)
                .intoArray(out[second], at + LANES);
        FloatVector.fromArray(SPECIES, bases[third], at).add(c0).max(floor).intoArray(out[third], at);
        FloatVector.fromArray(SPECIES, bases[third], at + LANES)
                .add(c1)
                .max(floor)
                .intoArray(out[third], at + LANES);
        FloatVector.fromArray(SPECIES, bases[fourth], at).add(d0).max(floor).intoArray(out[fourth], at);
        FloatVector.fromArray(SPECIES, bases[fourth], at + LANES)
                .add(d1)
                .max(floor)
                .intoArray(out[fourth], at + LANES);
    }
}

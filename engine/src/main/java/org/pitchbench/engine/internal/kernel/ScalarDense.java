package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.Fma.multiplyAdd;

/** The twin of {@link VectorDense}. Its sums stay in registers, so it is quick even before the optimising compiler. */
final class ScalarDense implements Dense {
    private static final int WIDTH = 8;

    private final float[][] panels;
    private final float least;

    ScalarDense(float[] weights, float[] biases, boolean isRectified) {
        this.panels = Dense.panels(weights, biases, WIDTH);
        this.least = isRectified ? 0 : Float.NEGATIVE_INFINITY;
    }

    @Override
    public void apply(float[][] in, float[][] bases, int count, float[][] out) {
        for (int v = 0; v < count; v++) {
            for (int panel = 0; panel < panels.length; panel++) {
                sum(panels[panel], in[v], out[v], panel * WIDTH);
            }
            float[] sums = out[v];
            float[] base = bases[v];
            for (int j = 0; j < panels.length * WIDTH; j++) {
                float sum = base[j] + sums[j];
                sums[j] = sum <= least ? least : sum;
            }
        }
    }

    private static void sum(float[] panel, float[] in, float[] out, int at) {
        int end = panel.length - WIDTH;
        float s0 = panel[end];
        float s1 = panel[end + 1];
        float s2 = panel[end + 2];
        float s3 = panel[end + 3];
        float s4 = panel[end + 4];
        float s5 = panel[end + 5];
        float s6 = panel[end + 6];
        float s7 = panel[end + 7];
        for (int k = end - WIDTH; k >= 0; k -= WIDTH) {
            float x = in[k >> 3];
            s0 = multiplyAdd(x, panel[k], s0);
            s1 = multiplyAdd(x, panel[k + 1], s1);
            s2 = multiplyAdd(x, panel[k + 2], s2);
            s3 = multiplyAdd(x, panel[k + 3], s3);
            s4 = multiplyAdd(x, panel[k + 4], s4);
            s5 = multiplyAdd(x, panel[k + 5], s5);
            s6 = multiplyAdd(x, panel[k + 6], s6);
            s7 = multiplyAdd(x, panel[k + 7], s7);
        }
        out[at] = s0;
        out[at + 1] = s1;
        out[at + 2] = s2;
        out[at + 3] = s3;
        out[at + 4] = s4;
        out[at + 5] = s5;
        out[at + 6] = s6;
        out[at + 7] = s7;
    }
}

package org.pitchbench.engine.internal.kernel;

/** A fully connected layer. It takes several inputs at a time, since reading its weights costs more than using them. */
public interface Dense {
    /** Outputs and bases must have room for a whole number of this many values. */
    int PANEL = 32;

    /**
     * {@code out[v][j] = biases[j] + Σ in[v][i] · weights[i][j] + bases[v][j]} for the first {@code count} inputs, or 0
     * if that is negative and the layer is rectified. No output may be its own base.
     */
    void apply(float[][] in, float[][] bases, int count, float[][] out);

    /** A layer's columns in panels of this width, filled up with 0. Each ends with its biases. */
    static float[][] panels(float[] weights, float[] biases, int width) {
        int columns = biases.length;
        int rows = weights.length / columns;
        float[][] panels = new float[(columns + width - 1) / width][(1 + rows) * width];
        for (int panel = 0; panel < panels.length; panel++) {
            int first = panel * width;
            int count = Math.min(width, columns - first);
            System.arraycopy(biases, first, panels[panel], rows * width, count);
            for (int i = 0; i < rows; i++) {
                System.arraycopy(weights, i * columns + first, panels[panel], i * width, count);
            }
        }
        return panels;
    }
}

package org.pitchbench.engine.internal.kernel;

import java.util.Arrays;

/** The twin of {@link Matrix} that needs no flag. Each row is an array of its own, so the JIT vectorises the loop. */
final class ScalarMatrix implements Matrix {
    private final float[][] rows;
    private final int columns;

    ScalarMatrix(float[] values, int columns) {
        this.columns = columns;
        this.rows = new float[values.length / columns][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(values, i * columns, (i + 1) * columns));
    }

    @Override
    public int outputLength() {
        return columns;
    }

    @Override
    public void multiply(float[][] in, int count, float[][] out) {
        for (int v = 0; v < count; v++) {
            Arrays.fill(out[v], 0, columns, 0);
            for (int i = 0; i < rows.length; i++) {
                add(in[v][i], rows[i], out[v]);
            }
        }
    }

    private static void add(float weight, float[] row, float[] sums) {
        for (int j = 0; j < row.length; j++) {
            sums[j] = Fma.IS_FAST ? Math.fma(weight, row[j], sums[j]) : weight * row[j] + sums[j];
        }
    }
}

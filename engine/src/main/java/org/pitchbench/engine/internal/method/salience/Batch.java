package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.engine.internal.kernel.Dense;
import org.pitchbench.engine.internal.kernel.LayerKernel;

/** Takes rows through a layer several at a time, since its weights cost more to read than to use. */
final class Batch {
    private static final int ROWS = 16;

    /** No layer has more. */
    private static final int MOST_INPUTS = 5 * Plane.WIDTH;

    private final LayerKernel kernel = LayerKernel.create();
    private final float[][] spare = new float[ROWS][MOST_INPUTS];
    private final float[][] inputs = new float[ROWS][];
    private final float[][] bases = new float[ROWS][];
    private final float[][] outputs = new float[ROWS][];
    private int count;

    /** An array in which to gather the next input. */
    float[] spare() {
        return spare[count];
    }

    /** Has {@code out} set to the layer's outputs plus {@code base}, which is another array, by the next flush. */
    void add(Dense layer, float[] input, float[] base, float[] out) {
        inputs[count] = input;
        bases[count] = base;
        outputs[count] = out;
        if (++count == ROWS) {
            flush(layer);
        }
    }

    /** Must come before the rows of another layer. */
    void flush(Dense layer) {
        layer.apply(inputs, bases, count, outputs);
        count = 0;
    }

    /** Sets {@code out} to each channel's maximum over the first rows. */
    void peaks(float[][] rows, int rowCount, float[] out) {
        kernel.peaks(rows, rowCount, out);
    }
}

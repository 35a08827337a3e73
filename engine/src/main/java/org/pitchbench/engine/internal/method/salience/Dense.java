package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.Matrix;

/** A fully connected layer of the selector, for a batch of inputs. */
final class Dense {
    private final Kernel kernel = Kernels.create();
    private final Matrix matrix;
    private final float[] biases;
    private final float[][] sums;

    Dense(SalienceModel model, String name, int inputs, int outputs, int batch) {
        this.matrix = model.matrix(name + ".weight", outputs, inputs);
        this.biases = model.tensor(name + ".bias", outputs);
        this.sums = new float[batch][matrix.outputLength()];
    }

    /** Gives the positive outputs, in arrays that the next call reuses. */
    float[][] rectified(float[][] inputs, int count) {
        multiply(inputs, count);
        for (int i = 0; i < count; i++) {
            kernel.addAndRectify(sums[i], biases, biases.length, sums[i]);
        }
        return sums;
    }

    /** Computes the outputs that the other methods then read. */
    void multiply(float[][] inputs, int count) {
        matrix.multiply(inputs, count, sums);
    }

    float output(int input, int index) {
        return sums[input][index] + biases[index];
    }

    /** Sets {@code out} to one input's outputs, added to {@code base}. */
    void add(int input, float[] base, float[] out) {
        float[] sum = sums[input];
        for (int i = 0; i < biases.length; i++) {
            out[i] = base[i] + sum[i] + biases[i];
        }
    }
}

package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/** A linear map of values that belong to a whole step, added to biases. */
final class Linear {
    private final Kernel kernel = Kernels.create();
    private final int inputs;
    private final float[] weightsByInput;
    private final float[] biases;
    private final float[] outputs;

    Linear(SalienceModel model, String name, int inputs, float[] biases) {
        float[] weights = model.tensor(name + ".weight", biases.length * inputs);
        this.inputs = inputs;
        this.biases = biases;
        this.outputs = new float[biases.length];
        this.weightsByInput = new float[weights.length];
        for (int i = 0; i < weights.length; i++) {
            weightsByInput[i % inputs * outputs.length + i / inputs] = weights[i];
        }
    }

    /** The next call reuses the result. */
    float[] apply(float[] values) {
        kernel.combineRows(values, inputs, weightsByInput, outputs.length, outputs);
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] += biases[i];
        }
        return outputs;
    }
}

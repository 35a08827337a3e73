package org.pitchbench.training.internal;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.method.fused.Network;
import org.pitchbench.engine.internal.method.fused.Network.Layer;

/** Runs a network whose weights are still changing, on one input at a time, and keeps each layer's outputs. */
final class ForwardPass {
    private final Kernel kernel = Kernels.create();
    private final Layer[] layers;
    private final float[][] outputs;

    ForwardPass(Network network) {
        layers = network.layers().toArray(new Layer[0]);
        outputs = new float[layers.length][];
        for (int i = 0; i < layers.length; i++) {
            outputs[i] = new float[layers[i].outputs];
        }
    }

    /** The last layer's outputs, in an array that the next call reuses. Inputs past its own are ignored. */
    float[] run(float[] inputs) {
        float[] values = inputs;
        for (int i = 0; i < layers.length; i++) {
            if (layers[i].outputs == 1) {
                outputs[i][0] = kernel.dot(values, 0, layers[i].weights, 0, layers[i].inputs);
            } else {
                kernel.combineRows(values, layers[i].inputs, layers[i].weights, layers[i].outputs, outputs[i]);
            }
            values = outputs[i];
            if (i < layers.length - 1) {
                kernel.addAndRectify(values, layers[i].biases, values.length, values);
            } else {
                add(values, layers[i].biases);
            }
        }
        return values;
    }

    /** A layer's outputs from the last run. */
    float[] outputs(int layer) {
        return outputs[layer];
    }

    private static void add(float[] values, float[] biases) {
        for (int j = 0; j < values.length; j++) {
            values[j] += biases[j];
        }
    }
}

package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.Matrix;
import org.pitchbench.engine.internal.kernel.NoInline;
import org.pitchbench.engine.internal.method.fused.Network.Layer;

/** Runs a network on several inputs together. A result does not depend on the others. Each thread needs its own. */
final class NetworkBatch {
    private final Kernel kernel = Kernels.create();
    private final Layer[] layers;
    private final Matrix[] matrices;
    private final float[][] inputs;

    /** By layer, and then by input. */
    private final float[][][] outputs;

    private final NoInline runLayers = new NoInline(this::runLayers);
    private int count;

    NetworkBatch(Network network, int capacity) {
        layers = network.layers().toArray(new Layer[0]);
        matrices = new Matrix[layers.length];
        inputs = new float[capacity][];
        outputs = new float[layers.length][][];
        for (int i = 0; i < layers.length; i++) {
            matrices[i] = kernel.matrix(layers[i].weights, layers[i].outputs);
            outputs[i] = new float[capacity][matrices[i].outputLength()];
        }
    }

    /** Adds an input, which must stay as it is until the run. Values past the network's own are ignored. */
    void add(float[] values) {
        inputs[count++] = values;
    }

    /** Gives the last layer's outputs for each input that was added, in arrays that the next run reuses. */
    float[][] run() {
        runLayers.call();
        count = 0;
        return outputs[layers.length - 1];
    }

    private void runLayers() {
        float[][] values = inputs;
        for (int i = 0; i < layers.length; i++) {
            multiply(i, values);
            values = outputs[i];
            if (i < layers.length - 1) {
                rectify(layers[i], values);
            } else {
                addBiases(layers[i], values);
            }
        }
    }

    private void multiply(int index, float[][] values) {
        Layer layer = layers[index];
        if (layer.outputs > 1) {
            matrices[index].multiply(values, count, outputs[index]);
            return;
        }
        for (int v = 0; v < count; v++) {
            outputs[index][v][0] = kernel.dot(values[v], 0, layer.weights, 0, layer.inputs);
        }
    }

    private void rectify(Layer layer, float[][] values) {
        for (int v = 0; v < count; v++) {
            kernel.addAndRectify(values[v], layer.biases, layer.outputs, values[v]);
        }
    }

    private void addBiases(Layer layer, float[][] values) {
        for (int j = 0; j < layer.outputs; j++) {
            for (int v = 0; v < count; v++) {
                values[v][j] += layer.biases[j];
            }
        }
    }
}

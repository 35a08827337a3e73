package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Dense;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.NoInline;
import org.pitchbench.engine.internal.method.fused.Network.Layer;

/** Runs a network on several inputs together. A result does not depend on the others. Each thread needs its own. */
final class NetworkBatch {
    private final Dense[] dense;
    private final float[][] noBases;
    private final float[][] inputs;

    /** By layer, and then by input. */
    private final float[][][] outputs;

    private final NoInline runLayers = new NoInline(this::runLayers);
    private int count;

    NetworkBatch(Network network, int capacity) {
        Kernel kernel = Kernels.create();
        Layer[] layers = network.layers().toArray(new Layer[0]);
        noBases = new float[capacity][];
        dense = new Dense[layers.length];
        inputs = new float[capacity][];
        outputs = new float[layers.length][][];
        int width = Arrays.stream(layers).mapToInt(layer -> layer.outputs).max().orElse(0) + Dense.PANEL;
        Arrays.fill(noBases, new float[width]);
        for (int i = 0; i < layers.length; i++) {
            dense[i] = kernel.dense(layers[i].weights, layers[i].biases, i < layers.length - 1);
            outputs[i] = new float[capacity][(layers[i].outputs + Dense.PANEL - 1) / Dense.PANEL * Dense.PANEL];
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
        return outputs[dense.length - 1];
    }

    private void runLayers() {
        float[][] values = inputs;
        for (int i = 0; i < dense.length; i++) {
            dense[i].apply(values, noBases, count, outputs[i]);
            values = outputs[i];
        }
    }
}

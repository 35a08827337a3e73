package org.pitchbench.engine.internal.method.fused;

import java.util.List;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/** A small feed-forward network, with a rectifier after each layer but the last. */
public record Network(List<Layer> layers) {
    /** A layer's weights, input by input, and its biases. */
    public static final class Layer {
        public final int inputs;
        public final int outputs;
        public final float[] weights;
        public final float[] biases;

        public Layer(int inputs, int outputs) {
            this.inputs = inputs;
            this.outputs = outputs;
            this.weights = new float[inputs * outputs];
            this.biases = new float[outputs];
        }
    }

    /** Runs a network. Each thread needs its own. */
    public static final class Runner {
        private final Kernel kernel = Kernels.create();
        private final Layer[] layers;
        private final float[][] outputs;

        public Runner(Network network) {
            layers = network.layers().toArray(new Layer[0]);
            outputs = new float[layers.length][];
            for (int i = 0; i < layers.length; i++) {
                outputs[i] = new float[layers[i].outputs];
            }
        }

        /** The last layer's outputs, in an array that the next call reuses. Inputs past its own are ignored. */
        public float[] run(float[] inputs) {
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
        public float[] outputs(int layer) {
            return outputs[layer];
        }

        private static void add(float[] values, float[] biases) {
            for (int j = 0; j < values.length; j++) {
                values[j] += biases[j];
            }
        }
    }

    /** Turns scores into probabilities, against one more choice with a score of 0, whose probability it gives. */
    public static float softmaxAgainstNone(float[] scores, int count) {
        float highest = 0;
        for (int i = 0; i < count; i++) {
            highest = FeatureWriter.larger(highest, scores[i]);
        }
        float none = (float) Math.exp(-highest);
        float sum = none;
        for (int i = 0; i < count; i++) {
            scores[i] = (float) Math.exp(scores[i] - highest);
            sum += scores[i];
        }
        for (int i = 0; i < count; i++) {
            scores[i] /= sum;
        }
        return none / sum;
    }

    public static float logistic(float score) {
        return (float) (1 / (1 + Math.exp(-score)));
    }
}

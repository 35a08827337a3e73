package org.pitchbench.engine.internal.method.fused;

import java.util.List;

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

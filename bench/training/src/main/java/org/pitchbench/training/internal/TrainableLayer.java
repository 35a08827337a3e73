package org.pitchbench.training.internal;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.method.fused.Network.Layer;
import org.pitchbench.reference.shared.RandomSource;

/** A layer while it learns: what a batch put into it, the gradients that came back, and Adam's moments. */
final class TrainableLayer {
    private static final float BETA_1 = 0.9f;
    private static final float BETA_2 = 0.995f;
    private static final float WEIGHT_DECAY = 0.02f;

    /** Keeps the moments of an idle unit out of the denormal numbers, on which arithmetic is slow. */
    private static final float TINY = 1e-12f;

    final Layer layer;

    private final Kernel kernel = Kernels.create();
    private final float[][] inputsByRow;
    private final float[] gradients;
    private final float[] transposed;
    private final float[] gradient;
    private final float[][] firstMoments;
    private final float[][] secondMoments;
    private final float[][] rowsOfWeights;

    TrainableLayer(int inputs, int outputs, double startingSpread, int mostRows, RandomSource random) {
        layer = new Layer(inputs, outputs);
        for (int i = 0; i < layer.weights.length; i++) {
            layer.weights[i] = (float) (startingSpread * Math.sqrt(6.0 / inputs) * random.between(-1, 1));
        }
        // The bias is one more input, which is always 1.
        inputsByRow = new float[inputs + 1][mostRows];
        Arrays.fill(inputsByRow[inputs], 1);
        rowsOfWeights = new float[inputs + 1][outputs];
        for (int i = 0; i < inputs; i++) {
            System.arraycopy(layer.weights, i * outputs, rowsOfWeights[i], 0, outputs);
        }
        firstMoments = new float[inputs + 1][outputs];
        secondMoments = new float[inputs + 1][outputs];
        gradients = new float[mostRows * outputs];
        transposed = new float[inputs * outputs];
        gradient = new float[outputs];
    }

    void remember(int row, float[] inputs) {
        for (int i = 0; i < layer.inputs; i++) {
            inputsByRow[i][row] = inputs[i];
        }
    }

    void takeGradients(int row, float[] outputGradients) {
        System.arraycopy(outputGradients, 0, gradients, row * layer.outputs, layer.outputs);
    }

    /** Gives the layer before, whose rectified outputs are this one's inputs, its gradients for a batch. */
    void passBack(int rows, TrainableLayer before) {
        for (int i = 0; i < layer.inputs; i++) {
            for (int j = 0; j < layer.outputs; j++) {
                transposed[j * layer.inputs + i] = rowsOfWeights[i][j];
            }
        }
        float[] inputGradients = before.gradient;
        for (int row = 0; row < rows; row++) {
            System.arraycopy(gradients, row * layer.outputs, gradient, 0, layer.outputs);
            kernel.combineRows(gradient, layer.outputs, transposed, layer.inputs, inputGradients);
            for (int i = 0; i < layer.inputs; i++) {
                float input = inputsByRow[i][row];
                // The rectifier's gradient, with no branch to mispredict.
                inputGradients[i] *= input / (input + TINY);
            }
            before.takeGradients(row, inputGradients);
        }
    }

    void step(int rows, float rate) {
        for (int i = 0; i <= layer.inputs; i++) {
            kernel.combineRows(inputsByRow[i], rows, gradients, layer.outputs, gradient);
            follow(firstMoments[i], gradient, secondMoments[i]);
            descend(rowsOfWeights[i], firstMoments[i], secondMoments[i], rate);
            boolean bias = i == layer.inputs;
            System.arraycopy(
                    rowsOfWeights[i],
                    0,
                    bias ? layer.biases : layer.weights,
                    bias ? 0 : i * layer.outputs,
                    layer.outputs);
        }
    }

    private static void follow(float[] first, float[] gradient, float[] second) {
        for (int j = 0; j < first.length; j++) {
            float derivative = gradient[j] + TINY;
            first[j] = BETA_1 * first[j] + (1 - BETA_1) * derivative;
            second[j] = BETA_2 * second[j] + (1 - BETA_2) * derivative * derivative;
        }
    }

    private static void descend(float[] weights, float[] first, float[] second, float rate) {
        for (int j = 0; j < weights.length; j++) {
            weights[j] -= rate * (first[j] / ((float) Math.sqrt(second[j]) + 1e-6f) + WEIGHT_DECAY * weights[j]);
        }
    }
}

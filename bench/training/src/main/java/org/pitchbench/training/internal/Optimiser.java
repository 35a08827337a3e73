package org.pitchbench.training.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.pitchbench.engine.internal.method.fused.FrameFeatures;
import org.pitchbench.engine.internal.method.fused.Network;
import org.pitchbench.engine.internal.method.fused.Network.Layer;
import org.pitchbench.reference.shared.RandomSource;

/** Fits a network to examples, by Adam on small batches. It uses one thread, so a seed fixes its result. */
final class Optimiser {
    private static final int BATCH_ROWS = 256;
    private static final int MOST_ROWS = BATCH_ROWS + FrameFeatures.MOST_CANDIDATES;
    private static final double PEAK_RATE = 0.003;
    private static final double WARM_UP_SHARE = 0.03;
    private static final double LAST_LAYER_SPREAD = 0.02;

    private final List<TrainableLayer> layers = new ArrayList<>();
    private final Network network;
    private final ForwardPass forward;
    private final Loss loss;
    private final Random order;
    private final float[] means;
    private final float[] scales;
    private final float[] inputs;
    private final float[][] outputs;
    private final float[][] gradients;
    private double lastEpochLoss;

    /** Starts a network of these widths, from its inputs to its outputs. */
    Optimiser(Loss loss, RandomSource random, int... widths) {
        this.loss = loss;
        for (int i = 1; i < widths.length; i++) {
            layers.add(new TrainableLayer(
                    widths[i - 1], widths[i], i == widths.length - 1 ? LAST_LAYER_SPREAD : 1, MOST_ROWS, random));
        }
        network = new Network(layers.stream().map(learning -> learning.layer).toList());
        forward = new ForwardPass(network);
        order = new Random(random.nextLong());
        means = new float[widths[0]];
        scales = new float[widths[0]];
        inputs = new float[widths[0]];
        outputs = new float[FrameFeatures.MOST_CANDIDATES][widths[widths.length - 1]];
        gradients = new float[FrameFeatures.MOST_CANDIDATES][widths[widths.length - 1]];
    }

    Network fit(List<Example> given, int epochs) {
        List<Example> examples = new ArrayList<>(given);
        standardise(examples);
        long seen = 0;
        int rows = 0;
        for (int epoch = 0; epoch < epochs; epoch++) {
            Collections.shuffle(examples, order);
            lastEpochLoss = 0;
            for (Example example : examples) {
                lastEpochLoss += forward(example, rows) / examples.size();
                rows += example.count;
                seen++;
                if (rows >= BATCH_ROWS) {
                    double progress = seen / ((double) epochs * examples.size());
                    backward(rows, (float) (PEAK_RATE * Math.min(progress / WARM_UP_SHARE, 1 - progress)));
                    rows = 0;
                }
            }
        }
        foldStandardisationIntoFirstLayer();
        return network;
    }

    /** The mean loss for a frame in the last pass over the examples. */
    double lastEpochLoss() {
        return lastEpochLoss;
    }

    private double forward(Example example, int firstRow) {
        for (int candidate = 0; candidate < example.count; candidate++) {
            System.arraycopy(example.features, candidate * inputs.length, inputs, 0, inputs.length);
            for (int i = 0; i < inputs.length; i++) {
                inputs[i] = (inputs[i] - means[i]) * scales[i];
            }
            System.arraycopy(forward.run(inputs), 0, outputs[candidate], 0, outputs[candidate].length);
            for (int i = 0; i < layers.size(); i++) {
                layers.get(i).remember(firstRow + candidate, i == 0 ? inputs : forward.outputs(i - 1));
            }
        }
        double value = loss.of(example, outputs, gradients);
        for (int candidate = 0; candidate < example.count; candidate++) {
            layers.get(layers.size() - 1).takeGradients(firstRow + candidate, gradients[candidate]);
        }
        return value;
    }

    private void backward(int rows, float rate) {
        for (int i = layers.size() - 1; i >= 0; i--) {
            if (i > 0) {
                layers.get(i).passBack(rows, layers.get(i - 1));
            }
            layers.get(i).step(rows, rate);
        }
    }

    private void standardise(List<Example> examples) {
        double[] sums = new double[means.length];
        double[] squares = new double[means.length];
        long rows = 0;
        for (Example example : examples) {
            for (int at = 0; at < example.features.length; at += means.length) {
                for (int i = 0; i < means.length; i++) {
                    double feature = example.features[at + i];
                    sums[i] += feature;
                    squares[i] += feature * feature;
                }
            }
            rows += example.count;
        }
        for (int i = 0; i < means.length; i++) {
            double mean = sums[i] / rows;
            means[i] = (float) mean;
            scales[i] = (float) (1 / Math.sqrt(Math.abs(squares[i] / rows - mean * mean) + 1e-6));
        }
    }

    private void foldStandardisationIntoFirstLayer() {
        Layer first = layers.get(0).layer;
        for (int i = 0; i < first.inputs; i++) {
            for (int j = 0; j < first.outputs; j++) {
                first.weights[i * first.outputs + j] *= scales[i];
                first.biases[j] -= first.weights[i * first.outputs + j] * means[i];
            }
        }
    }
}

package org.pitchbench.engine.internal.notes;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitchbench.InputException;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.shared.model.ModelFiles;

/**
 * Says for each step whether a note starts there, and whether one sounds. It is a residual stack of convolutions over
 * time, which {@code python/training/notes_training} trains.
 */
final class BoundaryNetwork {
    private static final int VERSION = 1;
    private static final int CHANNELS = 40;
    private static final int TAPS = 3;

    /** The taps' columns side by side, rounded up to whole vectors. */
    private static final int SHARES = 128;

    private static final int[] DILATIONS = {1, 2, 4, 8, 16, 1, 3};

    /** An answer belongs to the step this long before the newest. */
    static final int DELAY_STEPS = Arrays.stream(DILATIONS).sum();

    private static final ModelFiles<Weights> FILES = new ModelFiles<>(Weights.class, "notes.bin", Weights::parse);

    private static final class Layer {
        final float[] weights;
        final float[] biases;

        Layer(FloatBuffer file, int inputs, int outputs) {
            weights = new float[inputs * outputs];
            biases = new float[outputs];
            file.get(weights).get(biases);
        }

        /** A convolution, which the file holds tap by tap. */
        Layer(FloatBuffer file) {
            weights = new float[CHANNELS * SHARES];
            biases = new float[CHANNELS];
            for (int row = 0; row < TAPS * CHANNELS; row++) {
                file.get(weights, row % CHANNELS * SHARES + row / CHANNELS * CHANNELS, CHANNELS);
            }
            file.get(biases);
        }
    }

    /** A layer's input at one step, and its products with each tap's weights. */
    private static final class Past {
        final float[] state = new float[CHANNELS];
        final float[] shares = new float[SHARES];
    }

    private record Weights(Layer first, List<Layer> hidden, Layer last) {
        static Weights parse(Object source, byte[] bytes) {
            ByteBuffer in = ByteBuffer.wrap(bytes);
            if (in.getInt() != VERSION) {
                throw new InputException(source, "is not of version " + VERSION, "Rebuild it with notes_training");
            }
            FloatBuffer file = in.asFloatBuffer();
            Layer first = new Layer(file, NoteFeatures.COUNT, CHANNELS);
            List<Layer> hidden = new ArrayList<>();
            while (hidden.size() < DILATIONS.length) {
                hidden.add(new Layer(file));
            }
            return new Weights(first, hidden, new Layer(file, CHANNELS, 2));
        }
    }

    private final Weights weights = FILES.get("");
    private final Kernel kernel = Kernels.create();
    private final Past[][] histories = new Past[DILATIONS.length][];
    private final float[] sums = new float[CHANNELS];
    private final float[] state = new float[CHANNELS];
    private long steps;

    BoundaryNetwork() {
        for (int layer = 0; layer < histories.length; layer++) {
            histories[layer] = new Past[2 * DILATIONS[layer] + 1];
            Arrays.setAll(histories[layer], age -> new Past());
        }
    }

    void next(float[] features) {
        kernel.combineRows(features, NoteFeatures.COUNT, weights.first.weights, CHANNELS, sums);
        kernel.addAndRectify(sums, weights.first.biases, CHANNELS, state);
        for (int layer = 0; layer < DILATIONS.length; layer++) {
            convolve(weights.hidden.get(layer), histories[layer], DILATIONS[layer]);
        }
        kernel.combineRows(state, CHANNELS, weights.last.weights, 2, sums);
        steps++;
    }

    /** The belief that a note starts at the step, from 0 to 1. */
    double starts() {
        return belief(0);
    }

    double sounds() {
        return belief(1);
    }

    private double belief(int output) {
        return 1 / (1 + StrictMath.exp(-sums[output] - weights.last.biases[output]));
    }

    /** A step's share in all three of its outputs is found at once, which fills more vectors than one output does. */
    private void convolve(Layer layer, Past[] history, int dilation) {
        Past newest = history[(int) (steps % history.length)];
        Past middle = history[(int) ((steps + 1 + dilation) % history.length)];
        Past oldest = history[(int) ((steps + 1) % history.length)];
        System.arraycopy(state, 0, newest.state, 0, CHANNELS);
        kernel.combineRows(state, CHANNELS, layer.weights, SHARES, newest.shares);
        for (int channel = 0; channel < CHANNELS; channel++) {
            float sum = oldest.shares[channel]
                    + middle.shares[CHANNELS + channel]
                    + newest.shares[2 * CHANNELS + channel]
                    + layer.biases[channel];
            state[channel] = middle.state[channel] + (sum + Math.abs(sum)) * 0.5f;
        }
    }
}

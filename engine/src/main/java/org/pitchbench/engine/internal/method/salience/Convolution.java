package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Planes.CHANNELS;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.LayerKernel;

/** One convolution of the network, which takes the planes in order. */
final class Convolution {
    /**
     * Which neighbours a convolution reads.
     *
     * @param semitones the distance along pitch to each side, or 0
     * @param steps the distance in time between the three steps that it reads, or 0
     * @param waits whether its output belongs to the middle one of those, and not the newest
     */
    record Shape(int semitones, int steps, boolean waits) {
        static final Shape POINT = new Shape(0, 0, false);
        static final Shape ACROSS_TIME = new Shape(0, 1, true);

        static Shape acrossPitch(int semitones) {
            return new Shape(semitones, 0, false);
        }

        static Shape intoThePast(int steps) {
            return new Shape(0, steps, false);
        }
    }

    private final Planes planes;
    private final float[] weights;
    private final float[] biases;
    private final int[] taps;
    private final Delay[] delays;

    Convolution(SalienceModel model, String name, Planes planes, int inputs, int outputs, Shape shape) {
        this(model, name, planes, outputs, taps(planes, inputs, shape), shape.steps());
    }

    /** One that reads its input from these indices on. */
    Convolution(SalienceModel model, String name, Planes planes, int outputs, int[] taps, int steps) {
        this.planes = planes;
        this.taps = taps;
        this.weights = model.grouped(name + ".weight", outputs, taps.length);
        this.biases = Arrays.copyOf(model.tensor(name + ".bias", outputs), LayerKernel.inGroups(outputs));
        this.delays = steps == 0 ? new Delay[0] : new Delay[] {new Delay(planes, steps), new Delay(planes, steps)};
    }

    /** In PyTorch's order: by channel, and then from the lowest pitch or the oldest step. */
    private static int[] taps(Planes planes, int inputs, Shape shape) {
        int each = shape.semitones() + shape.steps() == 0 ? 1 : 3;
        int[] taps = new int[inputs * each];
        for (int k = 0; k < taps.length; k++) {
            int older = shape.steps() == 0 ? 0 : 2 - k % each;
            taps[k] = planes.layout.start(older * CHANNELS + k / each)
                    + (k % each - 1) * shape.semitones() * planes.lanes;
        }
        return taps;
    }

    /** One across time also leaves the two earlier planes in {@code in}, after the newest. */
    void apply(float[] in, float[] out) {
        for (int i = 0; i < delays.length; i++) {
            delays[i].apply(in, planes.layout.start(i * CHANNELS), planes.layout.start((i + 1) * CHANNELS));
        }
        planes.convolve(weights, biases, in, taps, out);
    }
}

package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.LayerKernel;

/** One convolution of the network, which takes a plane for each step. */
final class Convolution {
    /**
     * Which neighbours a convolution reads.
     *
     * @param semitones the distances along pitch
     * @param stepsBack the ages of the steps, from the oldest to the newest, which is 0
     * @param delaySteps the age of the step that the output belongs to
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Shape(int[] semitones, int[] stepsBack, int delaySteps) {
        static final Shape POINT = new Shape(new int[] {0}, new int[] {0}, 0);
        static final Shape ACROSS_TIME = new Shape(new int[] {0}, new int[] {2, 1, 0}, 1);
        static final Shape INTO_THE_PAST = new Shape(new int[] {0}, new int[] {6, 3, 0}, 0);

        static Shape acrossPitch(int spacing) {
            return new Shape(new int[] {-spacing, 0, spacing}, new int[] {0}, 0);
        }
    }

    final float[] biases;

    private final Planes planes;
    private final float[] weights;
    private final float[] output;

    /** The last planes, one after another, and the taps for each place that the newest can have among them. */
    private final float[] history;

    private final int[][] taps;
    private int newest;

    Convolution(SalienceModel model, String name, Planes planes, int inputs, int outputs, Shape shape) {
        int slots = shape.stepsBack()[0] + 1;
        int size = planes.layout.start(inputs);
        this.planes = planes;
        this.history = new float[slots == 1 ? 0 : slots * size];
        this.taps = new int[slots][];
        for (int slot = 0; slot < slots; slot++) {
            int[] distances = slots == 1 ? shape.semitones() : shape.stepsBack().clone();
            for (int k = 0; slots > 1 && k < distances.length; k++) {
                distances[k] = Math.floorMod(slot - distances[k], slots) * size;
            }
            taps[slot] = planes.taps(inputs, distances);
        }
        this.weights = model.grouped(name + ".weight", outputs, taps[0].length);
        this.biases = Arrays.copyOf(model.tensor(name + ".bias", outputs), LayerKernel.inGroups(outputs));
        this.output = planes.create(biases.length);
    }

    /** Keeps a plane for later steps, without computing an output. */
    void remember(float[] plane) {
        newest = (newest + 1) % taps.length;
        System.arraycopy(plane, 0, history, newest * plane.length, plane.length);
    }

    /** Takes the next plane. The next call reuses the result. */
    float[] apply(float[] plane, float[] stepBiases) {
        if (taps.length > 1) {
            remember(plane);
        }
        planes.kernel.convolve(
                weights, stepBiases, taps.length > 1 ? history : plane, taps[newest], planes.layout, output);
        return output;
    }

    float[] apply(float[] plane) {
        return apply(plane, biases);
    }
}

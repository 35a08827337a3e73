package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Projection;

/** A linear map of values that belong to a whole step, without biases. */
final class Linear {
    private final Planes planes;
    private final Projection map;
    private final float[] ones;
    private final float[] outputs;

    Linear(SalienceModel model, String name, Planes planes, int inputs, int outputs) {
        this.planes = planes;
        this.map = model.projection(name + ".weight", outputs, inputs);
        this.ones = new float[planes.lanes];
        this.outputs = new float[outputs * planes.lanes];
        Arrays.fill(ones, 1);
    }

    /** The next call reuses the result. */
    float[] apply(float[] values) {
        planes.kernel.project(map, values, planes.lanes, ones, outputs);
        return outputs;
    }
}

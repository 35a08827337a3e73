package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Planes.CHANNELS;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.internal.method.salience.Convolution.Shape;

/**
 * A residual block of two convolutions, the first of which may also see the step's peaks. If one of them reads the next
 * step, the block hands on each plane a step late. Like every stage, it may change the plane that it is given.
 */
final class Block implements Consumer<float[]> {
    private final Planes planes;
    private final Convolution first;
    private final Convolution second;
    private final @Nullable Linear fromPeaks;
    private final boolean firstWaits;
    private final boolean secondWaits;
    private final Consumer<float[]> next;
    private final float[] peaks = new float[CHANNELS];
    private final float[] waiting;
    private boolean started;

    Block(
            SalienceModel model,
            String name,
            Planes planes,
            Shape firstShape,
            Shape secondShape,
            Consumer<float[]> next) {
        this.planes = planes;
        this.first = new Convolution(model, name + ".first", planes, CHANNELS, CHANNELS, firstShape);
        this.second = new Convolution(model, name + ".second", planes, CHANNELS, CHANNELS, secondShape);
        this.firstWaits = firstShape.delaySteps() > 0;
        this.secondWaits = secondShape.delaySteps() > 0;
        this.fromPeaks = secondWaits ? null : new Linear(model, name + ".peaks", CHANNELS, first.biases);
        this.next = next;
        this.waiting = planes.create(CHANNELS);
    }

    @Override
    public void accept(float[] plane) {
        if (!firstWaits && !secondWaits) {
            finish(plane, plane);
            return;
        }
        if (started) {
            finish(plane, waiting);
        } else if (firstWaits) {
            first.remember(plane);
        } else {
            second.remember(hidden(plane, plane));
        }
        started = true;
        System.arraycopy(plane, 0, waiting, 0, plane.length);
    }

    private void finish(float[] newest, float[] due) {
        planes.add(second.apply(hidden(newest, due)), due);
        next.accept(due);
    }

    private float[] hidden(float[] newest, float[] due) {
        float[] biases = first.biases;
        if (fromPeaks != null) {
            planes.peaks(due, peaks);
            biases = fromPeaks.apply(peaks);
        }
        float[] hidden = first.apply(newest, biases);
        planes.rectify(hidden);
        return hidden;
    }
}

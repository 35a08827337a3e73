package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Planes.CHANNELS;

import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.internal.method.salience.Convolution.Shape;

/**
 * A residual block of two convolutions, the first of which may also see the step's peaks. If one of them reads the next
 * step, the trunk comes out a step late.
 */
final class Block {
    private final Planes planes;
    private final Convolution first;
    private final Convolution second;
    private final @Nullable Linear fromPeaks;
    private final float[] noBiases;
    private final boolean firstWaits;
    private final @Nullable Delay waitForSecond;
    private boolean started;

    Block(SalienceModel model, String name, Planes planes, Shape firstShape, Shape secondShape) {
        this.planes = planes;
        this.first = new Convolution(model, name + ".first", planes, CHANNELS, CHANNELS, firstShape);
        this.second = new Convolution(model, name + ".second", planes, CHANNELS, CHANNELS, secondShape);
        this.fromPeaks =
                secondShape.steps() > 0 ? null : new Linear(model, name + ".peaks", planes, CHANNELS, CHANNELS);
        this.noBiases = new float[CHANNELS * planes.lanes];
        this.firstWaits = firstShape.waits();
        this.waitForSecond = secondShape.waits() ? new Delay(planes, 1) : null;
        this.started = planes.lanes > 1 || !(firstWaits || secondShape.waits());
    }

    /** Updates the trunk. It returns false if the trunk holds only the step before the first. */
    boolean apply() {
        float[] trunk = planes.trunk;
        first.apply(trunk, planes.hidden);
        int start = planes.layout.first();
        if (firstWaits) {
            System.arraycopy(trunk, planes.layout.start(CHANNELS), trunk, start, planes.layout.start(CHANNELS) - start);
        }
        planes.rectify(planes.hidden, fromPeaks == null ? noBiases : fromPeaks.apply(planes.peaks(trunk)));
        second.apply(planes.hidden, planes.change);
        if (waitForSecond != null) {
            waitForSecond.apply(trunk, start, start);
        }
        planes.addChange();
        boolean ready = started;
        started = true;
        return ready;
    }
}

package org.pitchbench.engine.internal.method.salience;

import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.internal.kernel.Dense;
import org.pitchbench.engine.internal.method.salience.Convolution.Shape;

/** A residual block of two convolutions, the first of which may also see the step's peaks. */
final class Block implements Network.Stage {
    private final Grid grid;
    private final Convolution first;
    private final Convolution second;
    private final @Nullable Dense fromPeaks;
    private final Plane peakTerms;

    Block(SalienceModel model, String name, Grid grid, Shape firstShape, Shape secondShape) {
        this.grid = grid;
        this.first = new Convolution(model, name + ".first", grid, firstShape, true);
        this.second = new Convolution(model, name + ".second", grid, secondShape, false);
        this.fromPeaks = secondShape.steps() > 0 ? null : model.linear(name + ".peaks", grid.channels, grid.channels);
        this.peakTerms = grid.stepPlane();
    }

    @Override
    public Plane input() {
        return first.input;
    }

    @Override
    public void restart() {
        first.input.end = 0;
        second.input.end = 0;
    }

    @Override
    public void advance(Plane out) {
        Plane hidden = second.input;
        if (fromPeaks != null) {
            for (long step = hidden.end; step < first.ready(); step++) {
                float[] peaks = grid.peaks(first.input, step, grid.batch.spare());
                grid.batch.add(fromPeaks, peaks, Plane.ZEROS, peakTerms.at(step)[0]);
            }
            grid.batch.flush(fromPeaks);
        }
        for (; hidden.end < first.ready(); hidden.end++) {
            first.add(hidden.end, peakTerms.at(hidden.end), hidden.at(hidden.end));
        }
        first.flush();
        for (; out.end < second.ready(); out.end++) {
            second.add(out.end, first.input.at(out.end), out.at(out.end));
        }
        second.flush();
    }
}

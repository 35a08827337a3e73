package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.engine.dsp.FrontEnd;
import org.pitchbench.engine.internal.method.ModelGrid;
import org.pitchbench.engine.internal.method.Regrid;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Connects the stages: the front end, a route to scored steps, the decoder, and the requested grid. */
final class SalienceAnalysis implements Analysis {
    /** The swing remembers only so many steps, so it must not run far ahead of the route. */
    private static final int MOST_SAMPLES = 2048;

    private final Setup setup;
    private final Framing framing;
    private final ModelGrid grid;
    private final InputSwing swing;
    private final FrontEnd frontEnd;
    private final Route route;
    private final Decoder decoder;
    private final Regrid regrid;

    /** @param lateRows with a low delay, how many later rows each row waits for: 0 or 2 */
    SalienceAnalysis(Setup setup, SalienceModel model, Framing framing, int lateRows, double threshold, Rows rows) {
        PitchAxis axis = PitchAxis.covering(framing, setup.minHz(), setup.maxHz());
        this.setup = setup;
        this.framing = framing;
        this.swing = new InputSwing(framing, setup.sampleRateHz());
        this.grid = new ModelGrid(setup);
        this.regrid = new Regrid(setup.hopSeconds(), framing == Framing.LOW_DELAY && lateRows == 0, rows);
        this.decoder = new Decoder(framing, lateRows, axis, threshold, grid.probe(), regrid);
        this.route = framing == Framing.CENTRED && !setup.isLive()
                ? new ChunkRoute(model, axis, setup.threads(), swing, decoder)
                : new StepRoute(model, framing, axis, setup.isLive(), swing, decoder);
        this.frontEnd = new FrontEnd(setup.sampleRateHz(), framing.band, route);
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; done += MOST_SAMPLES) {
            int taken = Math.min(count - done, MOST_SAMPLES);
            swing.follow(samples, offset + done, taken);
            frontEnd.push(samples, offset + done, taken);
        }
    }

    @Override
    public void finish() {
        swing.endStep();
        long rowCount = setup.frameCount(frontEnd.sampleCount());
        regrid.stopAt(rowCount);
        route.stopAt(decoder.stopAt(grid.frameCount(frontEnd.sampleCount())));
        while (route.needsMore()) {
            frontEnd.pad();
        }
        route.finish();
        regrid.finish(rowCount);
    }

    @Override
    public double delaySeconds() {
        return frontEnd.lookaheadSeconds()
                + decoder.aheadSamples() / (double) framing.rateHz()
                + 1.0 / setup.sampleRateHz()
                + regrid.delaySeconds();
    }
}

package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.engine.dsp.FrontEnd;
import org.pitchbench.engine.internal.method.ModelGrid;
import org.pitchbench.engine.internal.method.Regrid;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Connects the stages: the front end, a route to scored steps, the decoder, and the requested grid. */
final class SalienceAnalysis implements Analysis {
    private final Setup setup;
    private final Framing framing;
    private final ModelGrid grid;
    private final InputSwing swing = new InputSwing();
    private final FrontEnd frontEnd;
    private final Route route;
    private final Decoder decoder;
    private final Regrid regrid;

    /** @param lateRows with a low delay, how many later rows each row waits for: 0 or 2 */
    SalienceAnalysis(Setup setup, SalienceModel model, Framing framing, int lateRows, double threshold, Rows rows) {
        PitchAxis axis = PitchAxis.covering(framing, setup.minHz(), setup.maxHz());
        this.setup = setup;
        this.framing = framing;
        this.grid = new ModelGrid(setup);
        this.regrid = new Regrid(setup.hopSeconds(), framing == Framing.LOW_DELAY && lateRows == 0, rows);
        this.decoder = new Decoder(framing, lateRows, axis, threshold, grid.probe(), regrid);
        this.route = framing == Framing.CENTRED && !setup.isLive()
                ? new ChunkRoute(model, axis, setup.threads(), swing, decoder)
                : new StepRoute(model, framing, axis, setup.isLive(), swing, decoder);
        this.frontEnd = new FrontEnd(setup.sampleRateHz(), framing.band, route);
    }

    /** Hands the input on a step at a time, and notes how far it swings in each. */
    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; ) {
            long stepEnd =
                    (2 * swing.step() + 1) * setup.sampleRateHz() * framing.stepSamples() / (2L * framing.rateHz());
            int taken = (int) Math.min(count - done, stepEnd - frontEnd.sampleCount());
            swing.follow(samples, offset + done, taken);
            frontEnd.push(samples, offset + done, taken);
            done += taken;
            if (frontEnd.sampleCount() == stepEnd) {
                swing.endStep();
            }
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

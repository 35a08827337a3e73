package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Window.RATE_HZ;
import static org.pitchbench.engine.internal.method.salience.Window.ROWS_PER_STEP;
import static org.pitchbench.engine.internal.method.salience.Window.STEP_SAMPLES;

import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.FrontEnd;
import org.pitchbench.engine.internal.method.ModelGrid;
import org.pitchbench.engine.internal.method.Regrid;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Connects the stages: the front end, features every 20 ms, the network, the decoder, and the requested grid. */
final class SalienceAnalysis implements Analysis {
    /** Aliases fall above 3,600 Hz, where no feature is read. */
    private static final Band BAND = new Band(RATE_HZ, 0, 3400, 4400);

    private static final int STEPS_PER_SECOND = RATE_HZ / STEP_SAMPLES;

    private static final int FILE_BATCH_STEPS = 8;

    private final Setup setup;
    private final ModelGrid grid;
    private final FrontEnd frontEnd;
    private final RecentSamples recent;
    private final StepLog log = new StepLog();

    private final FeatureExtractor features;
    private final Network network;
    private final Decoder decoder;
    private final Regrid regrid;
    private long step;
    private long stepLimit = Long.MAX_VALUE;
    private long inputStep;
    private float lowest = Float.POSITIVE_INFINITY;
    private float highest = Float.NEGATIVE_INFINITY;

    SalienceAnalysis(Setup setup, SalienceModel model, double threshold, Rows rows) {
        PitchAxis axis = PitchAxis.covering(setup.minHz(), setup.maxHz());
        int waitSteps = Network.DELAY_STEPS + (setup.isLive() ? 0 : Context.FILE_LEAD_STEPS + FILE_BATCH_STEPS);
        this.setup = setup;
        this.grid = new ModelGrid(setup);
        this.regrid = new Regrid(setup.hopSeconds(), rows);
        this.recent = new RecentSamples((waitSteps + 1) * STEP_SAMPLES + Window.BEHIND + Window.AHEAD);
        this.decoder = new Decoder(axis, threshold, recent, log, grid.probe(), regrid);
        this.features = new FeatureExtractor(axis, setup.isLive() ? 1 : FILE_BATCH_STEPS);
        this.network = new Network(model, axis, features.taps.length, log, setup.isLive(), decoder);
        this.frontEnd = new FrontEnd(setup.sampleRateHz(), BAND, this::take);
    }

    /** Hands the input on a step at a time, and notes how far it swings in each. */
    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; ) {
            long stepEnd = (2 * inputStep + 1) * setup.sampleRateHz() / (2 * STEPS_PER_SECOND);
            int taken = (int) Math.min(count - done, stepEnd - frontEnd.sampleCount());
            followSwing(samples, offset + done, taken);
            frontEnd.push(samples, offset + done, taken);
            done += taken;
            if (frontEnd.sampleCount() == stepEnd) {
                endInputStep();
            }
        }
    }

    @Override
    public void finish() {
        endInputStep();
        long rowCount = grid.frameCount(frontEnd.sampleCount());
        decoder.stopAt(rowCount);
        stepLimit = (rowCount + ROWS_PER_STEP - 1) / ROWS_PER_STEP + Network.DELAY_STEPS;
        while (step < stepLimit) {
            frontEnd.pad();
        }
        network.finish();
        regrid.finish(setup.frameCount(frontEnd.sampleCount()));
    }

    @Override
    public double delaySeconds() {
        return frontEnd.lookaheadSeconds()
                + (Window.AHEAD + Network.DELAY_STEPS * STEP_SAMPLES) / (double) RATE_HZ
                + 1.0 / setup.sampleRateHz()
                + regrid.delaySeconds();
    }

    private void followSwing(float[] samples, int offset, int count) {
        for (int i = offset; i < offset + count; i++) {
            if (samples[i] < lowest) {
                lowest = samples[i];
            }
            if (samples[i] > highest) {
                highest = samples[i];
            }
        }
    }

    private void endInputStep() {
        log.noteInput(inputStep++, highest / 2 - lowest / 2);
        lowest = Float.POSITIVE_INFINITY;
        highest = Float.NEGATIVE_INFINITY;
    }

    private void take(float[] samples, int offset, int count) {
        for (int done = 0; done < count && step < stepLimit; ) {
            long needed = step * STEP_SAMPLES + Window.AHEAD;
            int taken = (int) Math.min(count - done, needed - recent.count());
            recent.append(samples, offset + done, taken);
            done += taken;
            if (recent.count() == needed) {
                boolean full = features.add(recent.samples, recent.indexOf(step++ * STEP_SAMPLES));
                if (full || step == stepLimit) {
                    scoreBatch();
                }
            }
        }
    }

    private void scoreBatch() {
        int count = features.transform();
        for (int i = 0; i < count; i++) {
            features.measure(i);
            log.note(step - count + i, features);
            network.next(features);
        }
    }
}

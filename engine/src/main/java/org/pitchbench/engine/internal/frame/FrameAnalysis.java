package org.pitchbench.engine.internal.frame;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.internal.signal.Band;
import org.pitchbench.engine.internal.signal.FrontEnd;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Setup;

/** The stages that frame-based methods share: the front end, the frame grid, the analysers, then the decider. */
public final class FrameAnalysis<R> implements Analysis {
    private static final int STRETCH_SAMPLES = 8192;

    /** A short recording is done before more threads would have started. */
    private static final int SAMPLES_BEFORE_THREADS = 4 * STRETCH_SAMPLES;

    private final Setup setup;
    private final int rateHz;
    private final int reach;
    private final Decider<R> decider;
    private final FrontEnd frontEnd;
    private final Supplier<FrameAnalyser<R>> analysers;
    private final FrameAnalyser<R> analyser;
    private final boolean peakIsRunning;
    private @Nullable Crew<R> crew;
    private Stretch<R> stretch;
    private long stretchStart;
    private int filled;
    private long nextFrame;
    private long frameLimit = Long.MAX_VALUE;
    private double peak;
    private int scanned;
    private float lowest = Float.POSITIVE_INFINITY;
    private float highest = Float.NEGATIVE_INFINITY;

    /**
     * Connects the stages.
     *
     * @param reach how many samples an analyser may read on each side of a frame's centre, at the band's rate
     * @param analysers makes an analyser for each thread
     */
    public FrameAnalysis(Setup setup, Band band, int reach, Supplier<FrameAnalyser<R>> analysers, Decider<R> decider) {
        this.setup = setup;
        this.rateHz = band.rateHz();
        this.reach = reach;
        this.decider = decider;
        this.analysers = analysers;
        this.analyser = analysers.get();
        this.stretch = new Stretch<>(2 * reach + STRETCH_SAMPLES);
        this.stretchStart = -reach;
        this.filled = reach;
        this.scanned = reach;
        this.peakIsRunning = setup.recording().isEmpty();
        this.peak = peakIsRunning ? 0 : setup.recording().get().peak();
        this.frontEnd = new FrontEnd(setup.sampleRateHz(), band, this::take);
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        frontEnd.push(samples, offset, count);
    }

    @Override
    public void finish() {
        frameLimit = setup.frameCount(frontEnd.sampleCount());
        while (nextFrame < frameLimit) {
            frontEnd.pad();
        }
        if (crew == null) {
            analyseHere();
        } else {
            crew.finish(stretch);
        }
        decider.finish();
    }

    @Override
    public double delaySeconds() {
        return frontEnd.lookaheadSeconds()
                + (reach + 0.5) / rateHz
                + 1.0 / setup.sampleRateHz()
                + decider.delayFrames() * setup.hopSeconds();
    }

    private void take(float[] samples, int offset, int count) {
        for (int done = 0; done < count && nextFrame < frameLimit; ) {
            if (filled == stretch.samples.length) {
                moveOn();
            }
            int taken = Math.min(count - done, stretch.samples.length - filled);
            System.arraycopy(samples, offset + done, stretch.samples, filled, taken);
            filled += taken;
            done += taken;
            addCompleteFrames();
            if (setup.threads() == 1) {
                analyseHere();
            }
        }
    }

    private void addCompleteFrames() {
        double hopSamples = setup.hopSeconds() * rateHz;
        while (nextFrame < frameLimit) {
            long centre = Math.round(nextFrame * hopSamples) - stretchStart;
            if (centre + reach >= filled) {
                return;
            }
            followPeak((int) centre + reach + 1);
            stretch.addFrame(nextFrame++, (int) centre, peak);
        }
    }

    private void analyseHere() {
        stretch.analyse(analyser);
        stretch.deliver(decider);
    }

    /** Starts the next stretch with the end of this one, which its first frames reach back into. */
    private void moveOn() {
        followPeak(filled);
        Stretch<R> full = stretch;
        if (setup.threads() > 1 && stretchStart < SAMPLES_BEFORE_THREADS) {
            analyseHere();
        } else if (setup.threads() > 1) {
            if (crew == null) {
                crew = new Crew<>(setup.threads(), analyser, analysers, decider);
            }
            stretch = crew.exchange(full);
        }
        System.arraycopy(full.samples, STRETCH_SAMPLES, stretch.samples, 0, 2 * reach);
        stretchStart += STRETCH_SAMPLES;
        filled = 2 * reach;
        scanned = filled;
    }

    private void followPeak(int end) {
        if (!peakIsRunning || end <= scanned) {
            return;
        }
        float[] samples = stretch.samples;
        for (int i = scanned; i < end; i++) {
            if (samples[i] < lowest) {
                lowest = samples[i];
            }
            if (samples[i] > highest) {
                highest = samples[i];
            }
        }
        scanned = end;
        peak = ((double) highest - lowest) / 2;
    }
}

package org.pitchbench.engine.dsp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.internal.threads.ChunkPool;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Setup;

/**
 * The stages that frame-based methods share: the front end, the frame grid, the analysers, then the consumer.
 *
 * @param <R> the holder of one frame's measures
 */
public final class FrameAnalysis<R> implements Analysis {
    private static final int LEAST_CHUNK_SAMPLES = 8192;

    /** A short recording is done before more threads would have started. */
    private static final int CHUNKS_BEFORE_THREADS = 4;

    private final Setup setup;
    private final int rateHz;
    private final int reach;
    private final int chunkSamples;
    private final FrameConsumer<R> consumer;
    private final FrontEnd frontEnd;
    private final Supplier<FrameAnalyser<R>> analysers;
    private final FrameAnalyser<R> analyser;
    private final boolean peakIsRunning;
    private @Nullable ChunkPool<Chunk<R>, FrameAnalyser<R>> pool;
    private final Deque<Chunk<R>> idle = new ArrayDeque<>();
    private Chunk<R> chunk;
    private long chunkStart;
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
    public FrameAnalysis(
            Setup setup, Band band, int reach, Supplier<FrameAnalyser<R>> analysers, FrameConsumer<R> consumer) {
        this.setup = setup;
        this.rateHz = band.rateHz();
        this.reach = reach;
        this.consumer = consumer;
        this.analysers = analysers;
        this.analyser = analysers.get();
        // A second holds enough frames to fill the lanes of several batches.
        this.chunkSamples = Math.max(LEAST_CHUNK_SAMPLES, rateHz);
        this.chunk = new Chunk<>(2 * reach + chunkSamples);
        this.chunkStart = -reach;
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
        if (pool == null) {
            analyseHere();
        } else {
            pool.start(chunk);
            pool.finish();
        }
        consumer.finish();
    }

    @Override
    public double delaySeconds() {
        return frontEnd.lookaheadSeconds()
                + (reach + 0.5) / rateHz
                + 1.0 / setup.sampleRateHz()
                + consumer.delayFrames() * setup.hopSeconds();
    }

    private void take(float[] samples, int offset, int count) {
        for (int done = 0; done < count && nextFrame < frameLimit; ) {
            if (filled == chunk.samples.length) {
                moveOn();
            }
            int taken = Math.min(count - done, chunk.samples.length - filled);
            System.arraycopy(samples, offset + done, chunk.samples, filled, taken);
            filled += taken;
            done += taken;
            addCompleteFrames();
            if (setup.isLive()) {
                analyseHere();
            }
        }
    }

    private void addCompleteFrames() {
        double hopSamples = setup.hopSeconds() * rateHz;
        while (nextFrame < frameLimit) {
            long centre = Math.round(nextFrame * hopSamples) - chunkStart;
            if (centre + reach >= filled) {
                return;
            }
            followPeak((int) centre + reach + 1);
            chunk.addFrame(nextFrame++, (int) centre, peak);
        }
    }

    private void analyseHere() {
        chunk.analyse(analyser);
        chunk.deliver(consumer);
    }

    /** Starts the next chunk with the end of this one, which its first frames reach back into. */
    private void moveOn() {
        followPeak(filled);
        Chunk<R> full = chunk;
        if (setup.threads() == 1 || chunkStart < (long) CHUNKS_BEFORE_THREADS * chunkSamples) {
            analyseHere();
        } else {
            if (pool == null) {
                pool = new ChunkPool<>(setup.threads(), analyser, analysers, (own, next) -> next.analyse(own), done -> {
                    done.deliver(consumer);
                    idle.add(done);
                });
            }
            pool.start(full);
            chunk = idle.isEmpty() ? new Chunk<>(full.samples.length) : idle.remove();
        }
        System.arraycopy(full.samples, chunkSamples, chunk.samples, 0, 2 * reach);
        chunkStart += chunkSamples;
        filled = 2 * reach;
        scanned = filled;
    }

    private void followPeak(int end) {
        if (!peakIsRunning || end <= scanned) {
            return;
        }
        float[] samples = chunk.samples;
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

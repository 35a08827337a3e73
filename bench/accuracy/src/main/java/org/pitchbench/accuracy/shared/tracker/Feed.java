package org.pitchbench.accuracy.shared.tracker;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.shared.LiveTrack;

/** Pushes one recording into a stream block by block, and notes how much had gone in when each row came out. */
public final class Feed {
    /**
     * What a stream gave.
     *
     * @param declaredDelaySeconds NaN if it states none
     */
    public record Streamed(LiveTrack track, double blockSeconds, double declaredDelaySeconds, BlockTimes times) {}

    /** Takes rows from a tracker that has no {@code Row} of ours. */
    public interface Rows {
        void row(double timeSeconds, double f0Hz, double confidence, double guessHz);
    }

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final long UNEXPLAINED_NANOS = 1_000_000;

    private final Audio audio;
    private final float[] block;
    private final double blockSeconds;
    private final Track.Builder rows = Track.builder(List.of());
    private final DoubleStream.Builder outSeconds = DoubleStream.builder();
    private final BlockTimes times = new BlockTimes();
    private int filled;
    private long pushed;
    private long waits;

    public Feed(Audio audio, int blockSamples) {
        this.audio = audio;
        this.block = new float[blockSamples];
        this.blockSeconds = blockSamples / (double) audio.sampleRateHz();
    }

    /** Takes a row that has just come out. */
    public void row(double timeSeconds, double f0Hz, double confidence, double guessHz) {
        rows.add(timeSeconds, f0Hz, confidence, guessHz);
        outSeconds.add(pushed / (double) audio.sampleRateHz());
    }

    /** Pushes all the audio. {@code push} takes a block, which is then reused, and says how many seconds that took. */
    public Streamed run(ToDoubleFunction<float[]> push, Runnable finish, double declaredDelaySeconds) {
        waits = waitsSoFar();
        audio.replay((samples, offset, count) -> {
            for (int done = 0; done < count; ) {
                int length = Math.min(count - done, block.length - filled);
                System.arraycopy(samples, offset + done, block, filled, length);
                done += length;
                filled += length;
                if (filled == block.length) {
                    send(block, push);
                }
            }
        });
        if (filled > 0) {
            send(Arrays.copyOf(block, filled), push);
        }
        finish.run();
        return new Streamed(
                new LiveTrack(rows.build(), outSeconds.build().toArray()), blockSeconds, declaredDelaySeconds, times);
    }

    private void send(float[] samples, ToDoubleFunction<float[]> push) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        filled = 0;
        pushed += samples.length;
        times.add(push.applyAsDouble(samples));
    }

    /**
     * Times a push on this thread. That is processor time, which a busy machine does not lengthen; but a push that
     * slept or waited is timed by the clock.
     */
    public double secondsOf(Runnable push) {
        long processor = THREADS.getCurrentThreadCpuTime();
        long clock = System.nanoTime();
        push.run();
        clock = System.nanoTime() - clock;
        processor = THREADS.getCurrentThreadCpuTime() - processor;
        long waitsBefore = waits;
        if (clock - processor > UNEXPLAINED_NANOS) {
            waits = waitsSoFar();
        }
        return (waits > waitsBefore ? clock : Math.min(clock, processor)) / 1e9;
    }

    private static long waitsSoFar() {
        return THREADS.getThreadInfo(Thread.currentThread().getId()).getWaitedCount();
    }
}

package org.pitchbench.reference.internal.condition;

import java.util.Arrays;
import java.util.function.Consumer;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.spi.Recording.Blocks;

/** Walks through a recording of any length in chunks, each with a margin of its neighbours' samples. */
public final class Windows implements Blocks {
    /**
     * A chunk, from {@code samples[from]} up to {@code samples[to]}, between its margins. Outside the recording the
     * samples are 0. The array is reused.
     *
     * @param start the place in the recording of {@code samples[0]}, which is negative at first
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Window(float[] samples, long start, int from, int to) {}

    private final float[] buffer;
    private final int chunk;
    private final int margin;
    private final long length;
    private final Consumer<Window> each;
    private long chunkStart;
    private int filled;

    private Windows(int chunk, int margin, long length, Consumer<Window> each) {
        this.buffer = new float[chunk + 2 * margin];
        this.chunk = chunk;
        this.margin = margin;
        this.length = length;
        this.each = each;
        filled = margin;
    }

    public static void over(Audio audio, double chunkSeconds, double marginSeconds, Consumer<Window> each) {
        int rateHz = audio.sampleRateHz();
        Windows windows =
                new Windows((int) (chunkSeconds * rateHz), (int) (marginSeconds * rateHz), audio.sampleCount(), each);
        audio.replay(windows);
        while (windows.chunkStart < windows.length) {
            Arrays.fill(windows.buffer, windows.filled, windows.buffer.length, 0);
            windows.advance();
        }
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; ) {
            int taken = Math.min(count - done, buffer.length - filled);
            System.arraycopy(samples, offset + done, buffer, filled, taken);
            done += taken;
            filled += taken;
            if (filled == buffer.length) {
                advance();
            }
        }
    }

    private void advance() {
        each.accept(
                new Window(buffer, chunkStart - margin, margin, margin + (int) Math.min(chunk, length - chunkStart)));
        System.arraycopy(buffer, chunk, buffer, 0, 2 * margin);
        filled = 2 * margin;
        chunkStart += chunk;
    }
}

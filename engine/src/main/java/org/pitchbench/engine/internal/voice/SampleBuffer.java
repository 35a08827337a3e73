package org.pitchbench.engine.internal.voice;

import org.pitchbench.engine.spi.Recording.Blocks;

/** The latest part of a signal in one array, addressed by sample number. It is zero before its start. */
public final class SampleBuffer implements Blocks {
    public final float[] samples;

    private final int kept;
    private long first;
    private int filled;

    /** Holds at least the last {@code kept} samples. */
    public SampleBuffer(int kept) {
        this.kept = kept;
        this.samples = new float[2 * kept];
        this.first = -kept;
        this.filled = kept;
    }

    @Override
    public void push(float[] block, int offset, int count) {
        for (int done = 0; done < count; ) {
            if (filled == samples.length) {
                System.arraycopy(samples, kept, samples, 0, kept);
                first += kept;
                filled = kept;
            }
            int taken = Math.min(count - done, samples.length - filled);
            System.arraycopy(block, offset + done, samples, filled, taken);
            filled += taken;
            done += taken;
        }
    }

    /** How many samples have come. */
    public long length() {
        return first + filled;
    }

    /** Where a sample is in {@link #samples}, until the next push. */
    public int place(long sample) {
        return (int) (sample - first);
    }
}

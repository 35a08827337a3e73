package org.pitchbench.engine.internal.method.salience;

/** The last few seconds of the filtered signal, in one array, with zeros before the signal's start. */
final class RecentSamples {
    private static final int ROOM = 8192;

    final float[] samples;

    private final int kept;
    private int filled;
    private long count;

    RecentSamples(int kept) {
        this.kept = kept;
        this.samples = new float[kept + ROOM];
        this.filled = kept;
    }

    /** Takes at most {@value #ROOM} samples. */
    void append(float[] more, int offset, int length) {
        if (filled + length > samples.length) {
            System.arraycopy(samples, filled - kept, samples, 0, kept);
            filled = kept;
        }
        System.arraycopy(more, offset, samples, filled, length);
        filled += length;
        count += length;
    }

    long count() {
        return count;
    }

    /** Where a sample of the signal lies in {@link #samples}, until the next call of {@link #append}. */
    int indexOf(long sample) {
        return filled - (int) (count - sample);
    }
}

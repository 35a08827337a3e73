package org.pitchbench.engine;

import java.util.Objects;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Setup;

/**
 * An estimator at work on live audio, in fixed memory. Each row goes to the consumer as soon as it is final, on the
 * thread that pushes. The rows do not depend on the sizes of the blocks. Not thread-safe.
 */
public final class PitchStream implements AutoCloseable {
    private final Setup setup;
    private final Analysis analysis;
    private final RowGuard rows;
    private long sampleCount;
    private boolean closed;

    PitchStream(Setup setup, Analysis analysis, RowGuard rows) {
        this.setup = setup;
        this.analysis = analysis;
        this.rows = rows;
    }

    /** Takes the next mono samples, at any scale. */
    public void push(float[] samples) {
        push(samples, 0, samples.length);
    }

    /**
     * Takes {@code count} mono samples from {@code offset}.
     *
     * @throws InputException if one is NaN or infinite; the block is then not taken
     */
    public void push(float[] samples, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, samples.length);
        if (closed) {
            throw new IllegalStateException("the stream is closed");
        }
        for (int i = 0; i < count; i++) {
            if (!Float.isFinite(samples[offset + i])) {
                String seconds = Decimals.fixed((sampleCount + i) / (double) setup.sampleRateHz(), 3);
                throw new InputException(
                        "the stream",
                        "the sample at " + seconds + " s is " + samples[offset + i],
                        "Push finite samples only");
            }
        }
        pushChecked(samples, offset, count);
    }

    void pushChecked(float[] samples, int offset, int count) {
        sampleCount += count;
        analysis.push(samples, offset, count);
    }

    /** How much audio past a frame's time its row may wait for, at most. */
    public double delaySeconds() {
        return analysis.delaySeconds();
    }

    /** Ends the signal, and gives the rows that were still waiting. A second call does nothing. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        analysis.finish();
        if (rows.count() != setup.frameCount(sampleCount)) {
            throw new IllegalStateException(setup.arguments().variant() + " gave " + rows.count() + " rows for "
                    + setup.frameCount(sampleCount) + " frames");
        }
    }
}

package org.pitchbench.engine.internal.method.gci;

import java.util.function.DoubleConsumer;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Turns the cycles on the path into closures, and into rows. A cycle's F0 holds at its middle; rows lie between. */
final class CycleRows {

    private final Rows rows;
    private final DoubleConsumer closures;
    private final double hopSeconds;
    private long nextRow;
    private long rowLimit = Long.MAX_VALUE;
    private double signalSeconds = Double.POSITIVE_INFINITY;
    private double lastEndSeconds = Double.NEGATIVE_INFINITY;
    private double lastMiddleSeconds;
    private double lastF0Hz;
    private double lastCorrelation;

    CycleRows(Setup setup, Rows rows, DoubleConsumer closures) {
        this.rows = rows;
        this.closures = closures;
        this.hopSeconds = setup.hopSeconds();
    }

    /** Says where the signal ends, so that the padding after it gives no rows and no closures. */
    void endAt(long rowCount, double seconds) {
        rowLimit = rowCount;
        signalSeconds = seconds;
    }

    /** Takes the cycle that the path is in, once for each of its slices. */
    void cycle(double startSeconds, double endSeconds, double f0Hz, double correlation) {
        double middleSeconds = (startSeconds + endSeconds) / 2;
        // Besides a repeat, this skips a cycle that a forced commit has left overlapping the last.
        if (middleSeconds <= lastEndSeconds) {
            return;
        }
        if (startSeconds > lastEndSeconds) {
            unvoicedAt(startSeconds);
            mark(startSeconds);
            lastF0Hz = f0Hz;
            lastCorrelation = correlation;
        }
        mark(endSeconds);
        while (isDue(middleSeconds)) {
            double share = (rowSeconds() - lastMiddleSeconds) / (middleSeconds - lastMiddleSeconds);
            add(lastF0Hz + share * (f0Hz - lastF0Hz), lastCorrelation + share * (correlation - lastCorrelation));
        }
        lastEndSeconds = endSeconds;
        lastMiddleSeconds = middleSeconds;
        lastF0Hz = f0Hz;
        lastCorrelation = correlation;
    }

    /** No cycle starts between the last one and this time. */
    void unvoicedAt(double seconds) {
        while (isDue(seconds)) {
            boolean voiced = rowSeconds() <= lastEndSeconds;
            add(voiced ? lastF0Hz : 0, voiced ? lastCorrelation : 0);
        }
    }

    private void mark(double seconds) {
        if (seconds >= 0 && seconds <= signalSeconds) {
            closures.accept(seconds);
        }
    }

    private boolean isDue(double seconds) {
        return nextRow < rowLimit && rowSeconds() < seconds;
    }

    private double rowSeconds() {
        return nextRow * hopSeconds;
    }

    private void add(double f0Hz, double correlation) {
        rows.add(f0Hz, f0Hz > 0, correlation);
        nextRow++;
    }
}

package org.pitchbench.engine.dsp;

import java.util.Arrays;
import org.pitchbench.engine.spi.Rows;

/** Holds one frame's row until its turn comes, for a method that judges each frame alone. */
public final class FrameEstimate implements Rows {
    private final double[] columns;
    private double f0Hz;
    private boolean voiced;
    private double confidence;

    /** An unvoiced estimate, for a method with this many columns of its own. */
    public FrameEstimate(int columnCount) {
        columns = new double[columnCount];
    }

    /** Writes each estimate as the next row. */
    public static FrameConsumer<FrameEstimate> into(Rows rows) {
        return estimate -> {
            for (int column = 0; column < estimate.columns.length; column++) {
                rows.set(column, estimate.columns[column]);
            }
            rows.add(estimate.f0Hz, estimate.voiced, estimate.confidence);
        };
    }

    /** Unvoiced, with no guess and every column 0. */
    public void clear() {
        add(0, false, 0);
        Arrays.fill(columns, 0);
    }

    @Override
    public void add(double newF0Hz, boolean isVoiced, double newConfidence) {
        f0Hz = newF0Hz;
        voiced = isVoiced;
        confidence = newConfidence;
    }

    @Override
    public void set(int column, double value) {
        columns[column] = value;
    }

    /** Sets the estimate, leaving its voicing to be decided. */
    public void propose(double newF0Hz, double periodicity) {
        add(newF0Hz, false, periodicity);
    }

    /** Decides the voicing of the estimate that was proposed. */
    public void setVoiced(boolean isVoiced) {
        voiced = isVoiced;
    }

    /** The confidence, or the periodicity that was proposed. */
    public double confidence() {
        return confidence;
    }
}

package org.pitchbench.engine;

import java.util.Arrays;

/** One frame's result. Immutable. */
public final class Row {
    private final double timeSeconds;
    private final double f0Hz;
    private final double confidence;
    private final double guessHz;
    private final double[] columns;

    Row(double timeSeconds, double f0Hz, double confidence, double guessHz, double[] columns) {
        this.timeSeconds = timeSeconds;
        this.f0Hz = f0Hz;
        this.confidence = confidence;
        this.guessHz = guessHz;
        this.columns = columns.length == 0 ? columns : columns.clone();
    }

    /** The time that the frame describes. */
    public double timeSeconds() {
        return timeSeconds;
    }

    /** F0, or 0 if the frame is unvoiced. */
    public double f0Hz() {
        return f0Hz;
    }

    /** Whether the frame has a pitch. */
    public boolean isVoiced() {
        return f0Hz > 0;
    }

    /** The estimator's belief in the frame's F0 or guess, 0 to 1. */
    public double confidence() {
        return confidence;
    }

    /** An unvoiced frame's best guess; 0 if it has none or is voiced. */
    public double guessHz() {
        return guessHz;
    }

    /** One of the estimator's own columns, in the order of {@link Estimator#columns()}. */
    public double column(int index) {
        return columns[index];
    }

    @Override
    public String toString() {
        return timeSeconds + " s: " + (isVoiced() ? f0Hz + " Hz" : "unvoiced, guess " + guessHz + " Hz")
                + ", confidence " + confidence + (columns.length == 0 ? "" : " " + Arrays.toString(columns));
    }
}

package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.spi.Rows;

/** Reads the model's 10 ms frames out at the hop that was asked for. */
final class Regrid implements PathSearch.Chosen {
    /** Under the tolerance of {@code Setup.frameCount}, so that no row is given past the last. */
    private static final double ON_A_FRAME_ROWS = 5e-8;

    /** Neighbours further apart are two notes, with no pitch between them. */
    private static final double WIDEST_RATIO = 1.19;

    private final double framesPerRow;
    private final Rows rows;
    private long frame = -1;
    private long row;
    private double lastHz;
    private boolean lastVoiced;
    private double lastConfidence;

    Regrid(double hopSeconds, Rows rows) {
        this.framesPerRow = hopSeconds / Geometry.HOP_SECONDS;
        this.rows = rows;
    }

    /** A row between two frames waits for the later one. */
    double delaySeconds() {
        return Math.abs(framesPerRow - Math.rint(framesPerRow)) < 1e-12 ? 0 : Geometry.HOP_SECONDS;
    }

    @Override
    public void accept(Candidates states, int state) {
        double hz = states.f0Hz(state);
        boolean voiced = states.isVoiced(state);
        double confidence = states.confidence(state);
        double onAFrame = ON_A_FRAME_ROWS * framesPerRow;
        frame++;
        for (double back; (back = frame - row * framesPerRow) > -onAFrame; row++) {
            if (back > onAFrame && voiced && lastVoiced && hz < WIDEST_RATIO * lastHz && lastHz < WIDEST_RATIO * hz) {
                rows.add(hz * Math.pow(lastHz / hz, back), true, confidence + back * (lastConfidence - confidence));
            } else if (back > 0.5) {
                rows.add(lastHz, lastVoiced, lastConfidence);
            } else {
                rows.add(hz, voiced, confidence);
            }
        }
        lastHz = hz;
        lastVoiced = voiced;
        lastConfidence = confidence;
    }

    /** Holds the last frame for the rows that lie after it. */
    void finish(long rowCount) {
        for (; row < rowCount; row++) {
            rows.add(lastHz, lastVoiced, lastConfidence);
        }
    }
}

package org.pitchbench.engine.internal.method;

import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.spi.Rows;

/** Reads a learned model's 10 ms frames out at the hop that was asked for. */
public final class Regrid implements PathSearch.Chosen {
    /** Under the tolerance of {@code Setup.frameCount}, so that no row is given past the last. */
    private static final double ON_A_FRAME_ROWS = 5e-8;

    /** Neighbours further apart are two notes, with no pitch between them. */
    private static final double WIDEST_RATIO = 1.19;

    private final double framesPerRow;
    private final double leadFrames;
    private final Rows rows;
    private long rowLimit = Long.MAX_VALUE;
    private long frame = -1;
    private long row;
    private double lastHz;
    private boolean lastVoiced;
    private double lastConfidence;

    public Regrid(double hopSeconds, Rows rows) {
        this(hopSeconds, false, rows);
    }

    /** @param hurried whether a row just after a frame repeats it, and does not wait for the next */
    public Regrid(double hopSeconds, boolean hurried, Rows rows) {
        this.framesPerRow = hopSeconds / ModelGrid.HOP_SECONDS;
        this.leadFrames = hurried && !isOnFrames() ? 0.5 : 0;
        this.rows = rows;
    }

    private boolean isOnFrames() {
        return Math.abs(framesPerRow - Math.rint(framesPerRow)) < 1e-12;
    }

    /** A row between two frames waits for the later one. */
    public double delaySeconds() {
        return isOnFrames() ? 0 : (1 - leadFrames) * ModelGrid.HOP_SECONDS;
    }

    /** Keeps a hurried grid from running past the signal's end. */
    public void stopAt(long rowCount) {
        rowLimit = rowCount;
    }

    @Override
    public void accept(Candidates states, int state) {
        add(states.f0Hz(state), states.isVoiced(state), states.confidence(state));
    }

    /** Takes the next frame. */
    public void add(double hz, boolean voiced, double confidence) {
        double onAFrame = ON_A_FRAME_ROWS * framesPerRow;
        frame++;
        for (double back; (back = frame - row * framesPerRow) > -onAFrame - leadFrames && row < rowLimit; row++) {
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
    public void finish(long rowCount) {
        for (; row < rowCount; row++) {
            rows.add(lastHz, lastVoiced, lastConfidence);
        }
    }
}

package org.pitchbench.accuracy.internal.diagnosis;

import org.pitchbench.accuracy.shared.score.Cents;
import org.pitchbench.scores.shared.FrameError;

/** Names what went wrong in a frame. */
public final class FrameErrors {
    private FrameErrors() {}

    public static FrameError of(double referenceCents, double estimateCents) {
        if (!Cents.isPitch(referenceCents)) {
            return Cents.isPitch(estimateCents) ? FrameError.FALSE_ALARM : FrameError.NONE;
        }
        if (!Cents.isPitch(estimateCents)) {
            return FrameError.MISSED;
        }
        double errorCents = estimateCents - referenceCents;
        if (Cents.isGross(errorCents)) {
            return Cents.isOctaveError(errorCents) ? FrameError.OCTAVE : FrameError.GROSS;
        }
        return Cents.isHit(errorCents) ? FrameError.NONE : FrameError.NEAR;
    }
}

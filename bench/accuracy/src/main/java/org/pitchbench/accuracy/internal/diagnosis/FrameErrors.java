package org.pitchbench.accuracy.internal.diagnosis;

import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Counts.Count;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.Truth;

/** Names what went wrong in a frame, and what each kind of error costs. */
public final class FrameErrors {
    private FrameErrors() {}

    public static FrameError of(Truth truth, int frame, double estimateCents) {
        if (!Cents.isPitch(truth.cents(frame))) {
            return Cents.isPitch(estimateCents) ? FrameError.FALSE_ALARM : FrameError.NONE;
        }
        if (!Cents.isPitch(estimateCents)) {
            return FrameError.MISSED;
        }
        double errorCents = estimateCents - truth.cents(frame);
        if (truth.isHit(errorCents)) {
            return FrameError.NONE;
        }
        if (!Cents.isGross(errorCents)) {
            return FrameError.NEAR;
        }
        if (Cents.isOctaveError(errorCents)) {
            return errorCents > 0 ? FrameError.OCTAVE_UP : FrameError.OCTAVE_DOWN;
        }
        return Cents.isOtherMultiple(errorCents) ? FrameError.MULTIPLE : FrameError.GROSS;
    }

    /** How many of the counted frames have one of {@link FrameError#PARTS}. */
    public static double frames(FrameError part, Counts counts) {
        return switch (part) {
            case MISSED -> counts.get(Count.REFERENCE_VOICED) - counts.get(Count.BOTH_VOICED);
            case FALSE_ALARM -> counts.get(Count.ESTIMATE_VOICED) - counts.get(Count.BOTH_VOICED);
            case OCTAVE_UP -> counts.get(Count.OCTAVE_UP);
            case OCTAVE_DOWN -> counts.get(Count.OCTAVE_DOWN);
            case MULTIPLE -> counts.get(Count.MULTIPLE);
            case NEAR -> counts.get(Count.BOTH_VOICED) - counts.get(Count.HITS) - counts.get(Count.GROSS);
            case GROSS ->
                counts.get(Count.GROSS)
                        - counts.get(Count.OCTAVE_UP)
                        - counts.get(Count.OCTAVE_DOWN)
                        - counts.get(Count.MULTIPLE);
            case NONE, UNSCORED, OCTAVE -> throw new IllegalArgumentException(part + " is no part of the lost F1");
        };
    }

    /**
     * The F1 that a part costs. With R and E voiced frames in the reference and the estimate, and H hits, the lost F1
     * is (R + E − 2H) / (R + E): a frame that is voiced in one track counts once, and a wrong pitch twice.
     */
    public static double cost(FrameError part, Counts counts) {
        int tracks = part == FrameError.MISSED || part == FrameError.FALSE_ALARM ? 1 : 2;
        return tracks * frames(part, counts) / (counts.get(Count.REFERENCE_VOICED) + counts.get(Count.ESTIMATE_VOICED));
    }
}

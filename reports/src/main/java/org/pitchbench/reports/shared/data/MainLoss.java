package org.pitchbench.reports.shared.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchbench.scores.shared.FrameError;

/**
 * What a variant should fix first. Where it trails another, that is the part in which it trails most, because what
 * both lose may be the fault of the audio or the reference. Otherwise it is its largest part.
 *
 * @param timing whether a time offset explains the loss, which then only shows as this part
 * @param trailing whether it was chosen by how far it trails
 */
public record MainLoss(FrameError part, boolean timing, boolean trailing) {
    /** Less than this is printed as 0.0 points. */
    public static final double LEAST = 0.0005;

    /** An offset takes the blame if undoing it regains about as much as the largest part. */
    private static final double SHARE_FOR_TIMING = 0.75;

    /** Nothing if it loses nothing to speak of. */
    public static Optional<MainLoss> of(Loss loss, Optional<Loss> other) {
        Optional<Loss> ahead = ahead(loss, other);
        FrameError part = worstFirst(loss, other).get(0);
        double timing = loss.timingCost() - ahead.map(Loss::timingCost).orElse(0.0);
        boolean late = !loss.timing().isEmpty() && timing >= SHARE_FOR_TIMING * gap(part, loss, ahead);
        return 1 - loss.f1() < LEAST ? Optional.empty() : Optional.of(new MainLoss(part, late, ahead.isPresent()));
    }

    /** The parts, from the main one down. */
    public static List<FrameError> worstFirst(Loss loss, Optional<Loss> other) {
        Optional<Loss> ahead = ahead(loss, other);
        return FrameError.PARTS.stream()
                .sorted(Comparator.comparingDouble(part -> -gap(part, loss, ahead)))
                .toList();
    }

    private static Optional<Loss> ahead(Loss loss, Optional<Loss> other) {
        return other.filter(rival -> rival.f1() - loss.f1() >= LEAST);
    }

    private static double gap(FrameError part, Loss loss, Optional<Loss> ahead) {
        return loss.part(part) - ahead.map(rival -> rival.part(part)).orElse(0.0);
    }

    /** Such as {@code octave down} or {@code timing (15 ms late)}. */
    public String label(Loss loss) {
        return timing ? "timing (" + loss.timing() + ")" : part.label();
    }
}

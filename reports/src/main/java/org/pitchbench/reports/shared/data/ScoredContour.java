package org.pitchbench.reports.shared.data;

import java.util.List;
import org.pitchbench.scores.shared.FrameError;

/** A variant's estimate at each of the reference's times, 0 where unvoiced, and how each frame was judged. */
public record ScoredContour(String variant, List<Double> f0Hz, List<FrameError> errors) {
    public ScoredContour {
        f0Hz = List.copyOf(f0Hz);
        errors = List.copyOf(errors);
        if (f0Hz.size() != errors.size()) {
            throw new IllegalArgumentException(
                    variant + " has " + errors.size() + " errors for " + f0Hz.size() + " frames");
        }
    }
}

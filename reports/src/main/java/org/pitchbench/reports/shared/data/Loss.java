package org.pitchbench.reports.shared.data;

import java.util.Map;
import org.pitchbench.scores.shared.FrameError;

/**
 * Where a variant's lost F1 goes on some test sets, each of which counts equally, as in the ranking.
 *
 * @param corpus a corpus, or {@link #EVERY}; so is {@code condition}
 * @param parts the F1 that each of {@link FrameError#PARTS} costs, as fractions that add up to {@code 1 - f1}
 * @param notes for some parts, sentences on what the errors have in common
 * @param timing how far the tracks are consistently out of time, such as {@code 15 ms late}; empty if they are not
 * @param timingCost the F1 that moving them back would regain. It is spread over the parts, and is not one more
 */
public record Loss(
        String corpus,
        String condition,
        double f1,
        Map<FrameError, Double> parts,
        Map<FrameError, String> notes,
        String timing,
        double timingCost) {
    /** No corpus or condition has this name. */
    public static final String EVERY = "";

    public double part(FrameError error) {
        return parts.getOrDefault(error, 0.0);
    }
}

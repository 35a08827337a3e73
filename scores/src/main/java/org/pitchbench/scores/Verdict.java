package org.pitchbench.scores;

/**
 * How a variant compares with another on the same recordings. Each pair is given once, in either order.
 *
 * @param corpus {@link #ALL} for the overall verdict, as is {@code condition}
 * @param difference the variant's F1 less the other's, as a fraction
 * @param interval corrected for the number of pairs that were compared
 * @param note sentences on what limits the verdict, or on why there is none; often empty
 */
public record Verdict(
        String variant,
        String other,
        String corpus,
        String condition,
        double difference,
        Interval interval,
        Outcome outcome,
        String note) {
    /** The corpus and the condition of an overall verdict. */
    public static final String ALL = "all";

    /** What the interval says of the variant. */
    public enum Outcome {
        BETTER,
        WORSE,
        NO_CLEAR_DIFFERENCE,
        /** There is no interval. The note says why. */
        COULD_NOT_TELL
    }

    /** Whether it is about every corpus and condition together. */
    public boolean isOverall() {
        return corpus.equals(ALL) && condition.equals(ALL);
    }

    /** The same verdict from the other's side. */
    public Verdict reversed() {
        Outcome opposite = switch (outcome) {
            case BETTER -> Outcome.WORSE;
            case WORSE -> Outcome.BETTER;
            case NO_CLEAR_DIFFERENCE, COULD_NOT_TELL -> outcome;
        };
        return new Verdict(
                other,
                variant,
                corpus,
                condition,
                -difference,
                new Interval(-interval.high(), -interval.low()),
                opposite,
                note);
    }
}

package org.pitchbench.scores.shared;

/** One check of a gate, such as {@code accuracy}, {@code allocation} or {@code speed}. */
public record Check(String gate, String name, Status status, String detail) {
    /** A check is inconclusive when its control disagreed too. */
    public enum Status {
        PASSED,
        FAILED,
        INCONCLUSIVE
    }
}

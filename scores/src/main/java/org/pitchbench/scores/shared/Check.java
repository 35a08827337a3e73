package org.pitchbench.scores.shared;

import java.util.Comparator;

/**
 * One check of a gate, such as {@code accuracy}, {@code allocation} or {@code speed}.
 *
 * @param detail reads on from the name and a colon
 * @param severity roughly how many times the usual limit it found, by which the worst is chosen for a headline
 */
public record Check(String gate, String name, Status status, String detail, double severity) {
    /** The gate of a check that only says that a variant is new. */
    public static final String NEW = "new";

    public static final Comparator<Check> WORST_FIRST =
            Comparator.comparing(Check::status).thenComparingDouble(check -> -check.severity);

    /** From worst to best. */
    public enum Status {
        FAILED,
        INCONCLUSIVE,
        PASSED
    }

    /** For what has no size. */
    public Check(String gate, String name, Status status, String detail) {
        this(gate, name, status, detail, 1);
    }

    public boolean passed() {
        return status == Status.PASSED;
    }
}

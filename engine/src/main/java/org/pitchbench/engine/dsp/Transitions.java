package org.pitchbench.engine.dsp;

/** The cost of moving from one frame's states to the next's. */
@FunctionalInterface
public interface Transitions {
    /**
     * Finds the cheapest way into each state of {@code to}, leaving out that state's own cost.
     *
     * @param fromTotals the cost of the best path that ends in each state of {@code from}
     * @param toTotals takes the cheapest total for each state of {@code to}
     * @param origins takes the state of {@code from} that gave it
     */
    void relax(Candidates from, double[] fromTotals, Candidates to, double[] toTotals, int[] origins);

    /** The cost of one move. */
    @FunctionalInterface
    interface Move {
        double cost(Candidates from, int fromState, Candidates to, int toState);
    }

    /** Tries every pair of states. A tie goes to the earlier state. */
    static Transitions everyPair(Move move) {
        return (from, fromTotals, to, toTotals, origins) -> {
            for (int j = 0; j < to.count(); j++) {
                double best = Double.POSITIVE_INFINITY;
                int origin = 0;
                for (int i = 0; i < from.count(); i++) {
                    double total = fromTotals[i] + move.cost(from, i, to, j);
                    if (total < best) {
                        best = total;
                        origin = i;
                    }
                }
                toTotals[j] = best;
                origins[j] = origin;
            }
        };
    }
}

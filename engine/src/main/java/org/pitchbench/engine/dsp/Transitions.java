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
        /** The cost of moving from a state of one frame to a state of the next. */
        double cost(Candidates from, int fromState, Candidates to, int toState);
    }

    /**
     * Boersma's costs: a jump between voiced states costs in proportion to its size, and a change of voicing costs a
     * fixed amount.
     *
     * @param perUnit the cost for each unit of {@link Candidates#position}, such as an octave
     * @param perVoicingChange the cost of a move between a voiced and an unvoiced state
     */
    static Transitions byDistance(double perUnit, double perVoicingChange) {
        return everyPair((from, i, to, j) -> {
            if (from.isVoiced(i) != to.isVoiced(j)) {
                return perVoicingChange;
            }
            return to.isVoiced(j) ? perUnit * Math.abs(from.position(i) - to.position(j)) : 0;
        });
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

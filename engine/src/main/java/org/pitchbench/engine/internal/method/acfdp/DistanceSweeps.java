package org.pitchbench.engine.internal.method.acfdp;

import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.Transitions;

/**
 * Transitions that cost the distance between two states' positions, in time linear in the states. Every frame must
 * have the same states, sorted by position. The best way into a state from one side is then either to stay, or the
 * best way into its neighbour on that side and one step more, so a sweep each way finds the exact minimum.
 */
public final class DistanceSweeps implements Transitions {
    @Override
    public void relax(Candidates from, double[] fromTotals, Candidates to, double[] toTotals, int[] origins) {
        int count = to.count();
        for (int state = 0; state < count; state++) {
            toTotals[state] = fromTotals[state];
            origins[state] = state;
        }
        for (int state = 1; state < count; state++) {
            tryStep(to, state - 1, state, toTotals, origins);
        }
        for (int state = count - 2; state >= 0; state--) {
            tryStep(to, state + 1, state, toTotals, origins);
        }
    }

    private static void tryStep(Candidates states, int neighbour, int state, double[] totals, int[] origins) {
        double total = totals[neighbour] + Math.abs(states.position(state) - states.position(neighbour));
        if (total < totals[state]) {
            totals[state] = total;
            origins[state] = origins[neighbour];
        }
    }
}

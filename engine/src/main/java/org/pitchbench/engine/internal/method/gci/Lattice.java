package org.pitchbench.engine.internal.method.gci;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.DecisionDelay;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.dsp.Transitions;
import org.pitchbench.engine.spi.Setup;

/**
 * The lattice of cycles, laid out for the shared path search. A frame of that search is one slice, and its states are
 * "unvoiced" and every possible cycle that is under way. A path must stay in a cycle until the closure that ends it, and
 * may there enter any cycle that starts at that closure. A cycle's state carries its two closures' times as its position
 * and its extra value; the unvoiced state carries the slice's time.
 */
final class Lattice implements Transitions {
    private static final int UNVOICED = 0;
    private static final int MOST_STATES = 400;
    private static final double LN_2 = StrictMath.log(2);

    /** An edge from one candidate to a later one. Reused. */
    private static final class Cycle {
        long endSlice;
        double startSeconds;
        double endSeconds;
        double f0Hz;
        double octaves;
        double correlation;
        double cost;
        int lastState;
    }

    private final Scales scales;
    private final Costs costs;
    private final Pulses pulses;
    private final Periods periods;
    private final Loudness loudness;
    private final PathSearch search;
    private final Candidates states;
    private final double unitsPerSlice;

    /** Cycle {@code i} is state {@code i + 1}: first those carried on from the last slice, then the new. */
    private final Cycle[] cycles;

    private final int[] endedStates;
    private final double[] endedOctaves;
    private int count;
    private int carried;
    private int ended;

    Lattice(
            Setup setup,
            Scales scales,
            Costs costs,
            Pulses pulses,
            Periods periods,
            Loudness loudness,
            CycleRows rows) {
        int capacity = Math.min(MOST_STATES, Periods.MOST * scales.slicesInLongestCycle() / 2);
        this.scales = scales;
        this.costs = costs;
        this.pulses = pulses;
        this.periods = periods;
        this.loudness = loudness;
        this.states = new Candidates(capacity);
        this.unitsPerSlice = scales.seconds(scales.slice()) / Costs.UNIT_SECONDS;
        this.cycles = new Cycle[capacity - 1];
        Arrays.setAll(cycles, i -> new Cycle());
        this.endedStates = new int[capacity];
        this.endedOctaves = new double[capacity];
        this.search = DecisionDelay.search(setup, scales.seconds(scales.slice()), capacity, this, (frame, state) -> {
            if (state == UNVOICED) {
                rows.unvoicedAt(frame.extra(state));
            } else {
                rows.cycle(frame.position(state), frame.extra(state), frame.f0Hz(state), frame.confidence(state));
            }
        });
    }

    /** How many later slices a slice's state may wait for. */
    int delaySlices() {
        return search.delayFrames();
    }

    void add(long slice) {
        pulses.findThrough(slice + scales.slicesInLongestCycle());
        loudness.measure(slice * scales.slice());
        dropEnded(slice);
        if (pulses.has(slice) && !costs.isSurelyUnvoiced(loudness)) {
            startCycles(slice);
        }
        states.clear();
        states.addUnvoiced(0, unitsPerSlice * costs.unvoiced(loudness), 0);
        states.setExtra(UNVOICED, scales.seconds((double) slice * scales.slice()));
        for (int i = 0; i < count; i++) {
            Cycle cycle = cycles[i];
            int state = states.addVoiced(cycle.f0Hz, cycle.startSeconds, unitsPerSlice * cycle.cost, cycle.correlation);
            states.setExtra(state, cycle.endSeconds);
        }
        search.next(states);
    }

    void finish() {
        search.finish();
    }

    private void dropEnded(long slice) {
        carried = 0;
        ended = 0;
        for (int i = 0; i < count; i++) {
            Cycle cycle = cycles[i];
            if (cycle.endSlice == slice) {
                endedStates[ended] = i + 1;
                endedOctaves[ended++] = cycle.octaves;
            } else {
                cycle.lastState = i + 1;
                cycles[i] = cycles[carried];
                cycles[carried++] = cycle;
            }
        }
        count = carried;
    }

    private void startCycles(long slice) {
        double start = pulses.position(slice);
        periods.measure(Math.round(start));
        for (int rank = 0; rank < periods.count() && count < cycles.length; rank++) {
            Cycle cycle = cycles[count];
            double period = periods.period(rank);
            if (findEnd(cycle, slice, period)) {
                cycle.startSeconds = scales.seconds(start);
                cycle.endSeconds = scales.seconds(pulses.position(cycle.endSlice));
                cycle.f0Hz = 1 / scales.seconds(period);
                cycle.octaves = StrictMath.log(period) / LN_2;
                cycle.correlation = periods.correlation(rank);
                cycle.cost -= periods.merit(rank);
                count++;
            }
        }
    }

    /** Ends a cycle at the cheapest candidate about a period on, if there is one. */
    private boolean findEnd(Cycle cycle, long slice, double period) {
        double due = pulses.position(slice) + period;
        long first = Math.max(slice + 1, (long) (due - Scales.TOLERANCE * period) / scales.slice());
        long last = (long) (due + Scales.TOLERANCE * period) / scales.slice();
        cycle.cost = Double.POSITIVE_INFINITY;
        for (long end = first; end <= last; end++) {
            if (pulses.has(end)) {
                double cost = costs.closure(pulses.grade(end), Math.abs(pulses.position(end) - due) / period);
                if (cost < cycle.cost) {
                    cycle.cost = cost;
                    cycle.endSlice = end;
                }
            }
        }
        return cycle.cost < Double.POSITIVE_INFINITY;
    }

    @Override
    public void relax(Candidates from, double[] fromTotals, Candidates to, double[] toTotals, int[] origins) {
        toTotals[UNVOICED] = fromTotals[UNVOICED];
        origins[UNVOICED] = UNVOICED;
        for (int i = 0; i < ended; i++) {
            offer(endedStates[i], fromTotals[endedStates[i]] + costs.offset(loudness), UNVOICED, toTotals, origins);
        }
        for (int state = 1; state <= carried; state++) {
            origins[state] = cycles[state - 1].lastState;
            toTotals[state] = fromTotals[origins[state]];
        }
        for (int state = carried + 1; state <= count; state++) {
            origins[state] = UNVOICED;
            toTotals[state] = fromTotals[UNVOICED] + costs.onset(loudness);
            for (int i = 0; i < ended; i++) {
                double change = costs.periodChange() * Math.abs(cycles[state - 1].octaves - endedOctaves[i]);
                offer(endedStates[i], fromTotals[endedStates[i]] + change, state, toTotals, origins);
            }
        }
    }

    private static void offer(int origin, double total, int state, double[] totals, int[] origins) {
        if (total < totals[state]) {
            totals[state] = total;
            origins[state] = origin;
        }
    }
}

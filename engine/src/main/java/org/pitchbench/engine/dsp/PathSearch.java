package org.pitchbench.engine.dsp;

/**
 * Viterbi search in bounded memory. A frame is committed once all surviving paths agree on it, which changes nothing;
 * or, when it has waited for the most frames allowed, along the path that is best so far.
 */
public final class PathSearch implements FrameConsumer<Candidates> {
    /** Takes each frame's state on the path, in order. */
    @FunctionalInterface
    public interface Chosen {
        /** Takes one frame and the index of its chosen state. The frame is valid during the call. */
        void accept(Candidates frame, int state);
    }

    private static final int LEAST_FRAMES_BETWEEN_LOOKS = 16;

    private static final class Column {
        final Candidates states;
        final int[] origins;
        int chosen;

        Column(int capacity) {
            states = new Candidates(capacity);
            origins = new int[capacity];
        }
    }

    private final int capacity;
    private final int mostWaiting;
    private final boolean prompt;
    private final Transitions transitions;
    private final Chosen output;
    private final long[] seenAt;
    private final int[] survivors;
    private Column[] ring = {};
    private double[] totals;
    private double[] nextTotals;
    private long frameCount;
    private long committed;
    private long nextLook;
    private long visit;
    private double costSoFar;

    /**
     * Starts a search. Every frame must have at least one state of finite cost.
     *
     * @param capacity the most states in a frame
     * @param mostWaiting how many later frames a frame may wait for
     * @param prompt whether to look for agreement at every frame, as live use needs, rather than now and then
     */
    public PathSearch(int capacity, int mostWaiting, boolean prompt, Transitions transitions, Chosen output) {
        this.capacity = capacity;
        this.mostWaiting = mostWaiting;
        this.prompt = prompt;
        this.transitions = transitions;
        this.output = output;
        this.totals = new double[capacity];
        this.nextTotals = new double[capacity];
        this.seenAt = new long[capacity];
        this.survivors = new int[capacity];
    }

    @Override
    public void next(Candidates states) {
        // One committed frame stays in the ring, as the next transition may start from it.
        if (frameCount - committed + 2 > ring.length) {
            growRing();
        }
        Column column = column(frameCount);
        column.states.copyFrom(states);
        if (frameCount > 0) {
            transitions.relax(column(frameCount - 1).states, totals, states, nextTotals, column.origins);
        }
        addOwnCosts(states);
        frameCount++;
        boolean overdue = frameCount - committed > mostWaiting;
        if (prompt || overdue || frameCount >= nextLook) {
            commitAgreed();
            nextLook = frameCount + Math.max(LEAST_FRAMES_BETWEEN_LOOKS, frameCount - committed);
        }
        if (frameCount - committed > mostWaiting) {
            commit(frameCount - 1, bestState(), frameCount - (prompt ? mostWaiting : mostWaiting / 2));
        }
    }

    @Override
    public void finish() {
        if (committed < frameCount) {
            commit(frameCount - 1, bestState(), frameCount);
        }
    }

    @Override
    public int delayFrames() {
        return mostWaiting;
    }

    /** The cost of the best path through all frames so far. */
    public double bestCost() {
        return costSoFar;
    }

    /** Keeps the totals relative to the best, so that they hold their precision over hours. */
    private void addOwnCosts(Candidates states) {
        double[] spent = totals;
        totals = nextTotals;
        nextTotals = spent;
        double least = Double.POSITIVE_INFINITY;
        for (int state = 0; state < states.count(); state++) {
            totals[state] += states.cost(state);
            least = totals[state] < least ? totals[state] : least;
        }
        for (int state = 0; state < states.count(); state++) {
            totals[state] -= least;
        }
        costSoFar += least;
    }

    private void commitAgreed() {
        int count = 0;
        for (int state = 0; state < column(frameCount - 1).states.count(); state++) {
            if (totals[state] < Double.POSITIVE_INFINITY) {
                survivors[count++] = state;
            }
        }
        long frame = frameCount - 1;
        for (; count > 1 && frame > committed; frame--) {
            count = stepBack(column(frame).origins, count);
        }
        if (count == 1) {
            commit(frame, survivors[0], frame + 1);
        }
    }

    private int stepBack(int[] origins, int count) {
        visit++;
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            int origin = origins[survivors[i]];
            if (seenAt[origin] != visit) {
                seenAt[origin] = visit;
                survivors[distinct++] = origin;
            }
        }
        return distinct;
    }

    /** Traces back from one state of one frame, and gives the frames before {@code end}. */
    private void commit(long fromFrame, int fromState, long end) {
        int state = fromState;
        for (long frame = fromFrame; frame >= committed; frame--) {
            Column column = column(frame);
            column.chosen = state;
            state = column.origins[state];
        }
        for (; committed < end; committed++) {
            Column column = column(committed);
            output.accept(column.states, column.chosen);
        }
    }

    private int bestState() {
        int best = 0;
        for (int state = 1; state < column(frameCount - 1).states.count(); state++) {
            best = totals[state] < totals[best] ? state : best;
        }
        return best;
    }

    private Column column(long frame) {
        return ring[(int) frame & (ring.length - 1)];
    }

    private void growRing() {
        Column[] grown = new Column[Math.max(4, 2 * ring.length)];
        for (long frame = frameCount - ring.length; frame < frameCount - ring.length + grown.length; frame++) {
            grown[(int) frame & (grown.length - 1)] = frame < frameCount ? column(frame) : new Column(capacity);
        }
        ring = grown;
    }
}

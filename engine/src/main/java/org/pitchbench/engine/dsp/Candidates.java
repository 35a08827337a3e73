package org.pitchbench.engine.dsp;

/** The states that a path may take in one frame. A reusable holder. */
public final class Candidates {
    private final double[] f0Hz;
    private final double[] position;
    private final double[] cost;
    private final double[] confidence;
    private final double[] extra;
    private final boolean[] voiced;
    private int count;

    /** Makes room for this many states, the unvoiced ones among them. */
    public Candidates(int capacity) {
        f0Hz = new double[capacity];
        position = new double[capacity];
        cost = new double[capacity];
        confidence = new double[capacity];
        extra = new double[capacity];
        voiced = new boolean[capacity];
    }

    /** Removes all states. */
    public void clear() {
        count = 0;
    }

    /**
     * Adds a voiced state, and gives its index.
     *
     * @param onAxis its place on the axis along which transitions are costed, such as octaves
     */
    public int addVoiced(double hz, double onAxis, double stateCost, double stateConfidence) {
        return add(true, hz, onAxis, stateCost, stateConfidence);
    }

    /** Adds an unvoiced state with its best guess, or 0 for none, and gives its index. */
    public int addUnvoiced(double guessHz, double stateCost, double stateConfidence) {
        return add(false, guessHz, 0, stateCost, stateConfidence);
    }

    private int add(boolean isVoiced, double hz, double onAxis, double stateCost, double stateConfidence) {
        voiced[count] = isVoiced;
        f0Hz[count] = hz;
        position[count] = onAxis;
        cost[count] = stateCost;
        confidence[count] = stateConfidence;
        extra[count] = 0;
        return count++;
    }

    /** Keeps one more value with a state, such as its harmonics-to-noise ratio. */
    public void setExtra(int state, double value) {
        extra[state] = value;
    }

    /** The number of states. They are numbered from 0, in the order in which they were added. */
    public int count() {
        return count;
    }

    /** Whether a state has a pitch. */
    public boolean isVoiced(int state) {
        return voiced[state];
    }

    /** A voiced state's F0, or an unvoiced state's guess. */
    public double f0Hz(int state) {
        return f0Hz[state];
    }

    /** A voiced state's place on the axis along which transitions are costed. */
    public double position(int state) {
        return position[state];
    }

    /** What a path pays for passing through a state. The cheapest path wins. */
    public double cost(int state) {
        return cost[state];
    }

    /** The confidence to report if a state is chosen, from 0 to 1. */
    public double confidence(int state) {
        return confidence[state];
    }

    /** The value given to {@link #setExtra}, or 0. */
    public double extra(int state) {
        return extra[state];
    }

    void copyFrom(Candidates other) {
        count = other.count;
        System.arraycopy(other.f0Hz, 0, f0Hz, 0, count);
        System.arraycopy(other.position, 0, position, 0, count);
        System.arraycopy(other.cost, 0, cost, 0, count);
        System.arraycopy(other.confidence, 0, confidence, 0, count);
        System.arraycopy(other.extra, 0, extra, 0, count);
        System.arraycopy(other.voiced, 0, voiced, 0, count);
    }
}

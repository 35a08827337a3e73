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

    public Candidates(int capacity) {
        f0Hz = new double[capacity];
        position = new double[capacity];
        cost = new double[capacity];
        confidence = new double[capacity];
        extra = new double[capacity];
        voiced = new boolean[capacity];
    }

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

    public int count() {
        return count;
    }

    public boolean isVoiced(int state) {
        return voiced[state];
    }

    public double f0Hz(int state) {
        return f0Hz[state];
    }

    public double position(int state) {
        return position[state];
    }

    public double cost(int state) {
        return cost[state];
    }

    public double confidence(int state) {
        return confidence[state];
    }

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

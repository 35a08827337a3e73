package org.pitchbench.engine.internal.lag;

/** The energy of any part of a run of samples, from running sums. */
public final class Energy {
    private final double[] before;

    public Energy(int mostSamples) {
        before = new double[mostSamples + 1];
    }

    public Energy measure(float[] x, int offset, int count) {
        double sum = 0;
        int i = 0;
        // Adding in pairs halves the chain of dependent additions, which bounds the loop.
        for (; i + 1 < count; i += 2) {
            double first = (double) x[offset + i] * x[offset + i];
            double second = (double) x[offset + i + 1] * x[offset + i + 1];
            before[i + 1] = sum + first;
            sum += first + second;
            before[i + 2] = sum;
        }
        if (i < count) {
            before[count] = sum + (double) x[offset + i] * x[offset + i];
        }
        return this;
    }

    /** The sum of the squares of {@code count} samples from {@code from}, counted from the start of the run. */
    public double of(int from, int count) {
        return before[from + count] - before[from];
    }
}

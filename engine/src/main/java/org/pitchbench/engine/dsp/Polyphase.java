package org.pitchbench.engine.dsp;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Kernel;

/**
 * Resamples by a simple ratio, such as 16 or 48 kHz to 8. The input is dealt into rows, one for each sample of the
 * ratio's cycle. All outputs of one phase then read neighbouring values, and a vector makes several at once.
 */
final class Polyphase {
    /** With a longer cycle, a block holds too few outputs of one phase to fill the vectors. */
    private static final int LONGEST_CYCLE = 16;

    private final Kernel kernel;
    private final PhaseTable table;
    private final int inputs;
    private final int rowLength;
    private final float[] rows;
    private final float[] made;

    /** For each sample of a cycle at which an output's taps can begin, where each tap lies in the rows. */
    private final int[][] starts;

    /** Whether a ratio of this many inputs to this many outputs, in lowest terms, is simple enough. */
    static boolean suits(int inputs, int outputs) {
        return inputs <= LONGEST_CYCLE && outputs <= LONGEST_CYCLE;
    }

    /** A cycle turns {@code inputs} samples into one output for each phase of the table. */
    Polyphase(Kernel kernel, PhaseTable table, int inputs, int mostSamples) {
        this.kernel = kernel;
        this.table = table;
        this.inputs = inputs;
        this.rowLength = mostSamples / inputs + 2 + Kernel.FILTER_BLOCK;
        this.rows = new float[inputs * rowLength];
        this.made = new float[rowLength];
        this.starts = new int[inputs + 1][table.taps];
        for (int first = 0; first <= inputs; first++) {
            int shift = first;
            Arrays.setAll(starts[first], tap -> (shift + tap) % inputs * rowLength + (shift + tap) / inputs);
        }
    }

    /** Makes {@code count} outputs from the samples between two indices. The first has this phase. */
    void filter(float[] samples, int from, int to, int phase, int count, float[] out) {
        for (int row = 0; row < inputs; row++) {
            deal(samples, from + row, inputs, (to - from - row + inputs - 1) / inputs, rows, row * rowLength);
        }
        int outputs = table.phases;
        for (int first = 0; first < Math.min(outputs, count); first++) {
            int place = phase + first * inputs;
            int length = (count - first + outputs - 1) / outputs;
            kernel.filter(table.weights, place % outputs * table.taps, starts[place / outputs], rows, length, made);
            for (int i = 0, at = first; i < length; i++, at += outputs) {
                out[at] = made[i];
            }
        }
    }

    private static void deal(float[] samples, int from, int step, int count, float[] rows, int to) {
        for (int i = to, at = from; i < to + count; i++, at += step) {
            rows[i] = samples[at];
        }
    }
}

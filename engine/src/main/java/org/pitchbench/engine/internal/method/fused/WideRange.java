package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import java.util.function.Function;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Rows;

/**
 * Serves a range that is wider than the weights were trained for. A longer frame or a higher rate changes every
 * feature, so ordinary pitches come from the usual geometry, and a second analysis gives only those beyond it.
 */
final class WideRange implements Analysis {
    /** Both analyses take a piece before either takes the next, so that few rows wait. */
    private static final int PIECE_SAMPLES = 4096;

    private final Rows rows;
    private final Waiting usualRows = new Waiting();
    private final Waiting wideRows = new Waiting();
    private final Analysis usual;
    private final Analysis wide;

    WideRange(Function<Rows, Analysis> usual, Function<Rows, Analysis> wide, Rows rows) {
        this.rows = rows;
        this.usual = usual.apply(usualRows);
        this.wide = wide.apply(wideRows);
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; done += PIECE_SAMPLES) {
            usual.push(samples, offset + done, Math.min(PIECE_SAMPLES, count - done));
            wide.push(samples, offset + done, Math.min(PIECE_SAMPLES, count - done));
            merge();
        }
    }

    @Override
    public void finish() {
        usual.finish();
        wide.finish();
        merge();
    }

    @Override
    public double delaySeconds() {
        return Math.max(usual.delaySeconds(), wide.delaySeconds());
    }

    private void merge() {
        int ready = Math.min(usualRows.size, wideRows.size);
        for (int at = 0; at < ready; at += Waiting.VALUES) {
            boolean beyond = wideRows.values[at + 1] > 0 && !Geometry.isUsual(wideRows.values[at]);
            double[] chosen = beyond ? wideRows.values : usualRows.values;
            rows.add(chosen[at], chosen[at + 1] > 0, chosen[at + 2]);
        }
        usualRows.drop(ready);
        wideRows.drop(ready);
    }

    /** The rows of one analysis that the other has not reached yet. */
    private static final class Waiting implements Rows {
        static final int VALUES = 3;

        double[] values = new double[64 * VALUES];
        int size;

        @Override
        public void add(double f0Hz, boolean voiced, double confidence) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            values[size++] = f0Hz;
            values[size++] = voiced ? 1 : 0;
            values[size++] = confidence;
        }

        void drop(int count) {
            size -= count;
            System.arraycopy(values, count, values, 0, size);
        }
    }
}

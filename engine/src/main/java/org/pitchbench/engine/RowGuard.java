package org.pitchbench.engine;

import java.util.Arrays;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Rows;

/** Holds every method's rows to the promises that all share, and rounds them to what a track file stores. */
final class RowGuard implements Rows {
    /** Takes a finished row. The array is reused. */
    @FunctionalInterface
    interface Output {
        void row(double timeSeconds, double f0Hz, double confidence, double guessHz, double[] columns);
    }

    private static final int TIME_PLACES = 6;
    private static final int VALUE_PLACES = 4;

    /** Two cents: a tone on the edge of the range is measured on either side of it, and must not flicker. */
    private static final double EDGE_TOLERANCE = 0.0012;

    private final Settings settings;
    private final double[] columns;
    private final Output output;
    private long count;

    RowGuard(Settings settings, int columnCount, Output output) {
        this.settings = settings;
        this.columns = new double[columnCount];
        this.output = output;
    }

    @Override
    public void set(int column, double value) {
        columns[column] = rounded(value);
    }

    @Override
    public void add(double f0Hz, boolean voiced, double confidence) {
        double hz = Math.max(0, rounded(f0Hz));
        double inRangeHz = Math.max(settings.minHz(), Math.min(settings.maxHz(), hz));
        boolean accepted = voiced && Math.abs(hz - inRangeHz) <= EDGE_TOLERANCE * inRangeHz;
        output.row(
                Decimals.round(count * settings.hopMs() / 1000, TIME_PLACES),
                accepted ? inRangeHz : 0,
                Math.max(0, Math.min(1, rounded(confidence))),
                accepted ? 0 : hz,
                columns);
        Arrays.fill(columns, 0);
        count++;
    }

    long count() {
        return count;
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? Decimals.round(value, VALUE_PLACES) : 0;
    }
}

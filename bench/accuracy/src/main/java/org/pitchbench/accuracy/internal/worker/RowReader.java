package org.pitchbench.accuracy.internal.worker;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchbench.accuracy.shared.tracker.Feed;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.shared.io.Decimals;

/** Checks a worker's rows, and rounds them to what a track file stores, so that a cached track is the same track. */
final class RowReader {
    private static final int TIME_PLACES = 6;
    private static final int VALUE_PLACES = 4;

    /** Padding may put frames a little past the end. Times in milliseconds or samples go much further. */
    private static final double OVERHANG_SECONDS = 2;

    /** Twice as many as the shortest hop gives. */
    private static final int MOST_ROWS_PER_SECOND = 20_000;

    private static final int MOST_COLUMNS = 32;

    private final double audioSeconds;
    private final Feed.Rows output;
    private Optional<String> fault = Optional.empty();
    private double lastSeconds = Double.NEGATIVE_INFINITY;
    private double announced;

    RowReader(double audioSeconds, Feed.Rows output) {
        this.audioSeconds = audioSeconds;
        this.output = output;
    }

    /** Takes every row of one answer, even after a fault, so that the whole answer is consumed. */
    void read(JsonNode header, InputStream in) throws IOException {
        List<String> columns = new ArrayList<>();
        header.path("columns").forEach(column -> columns.add(column.asText()));
        long rows = header.path("rows").asLong(-1);
        if (rows < 0 || (rows > 0 && !columns.containsAll(List.of("time", "f0"))) || columns.size() > MOST_COLUMNS) {
            throw new ProtocolException("answered without \"rows\", or without \"columns\" that include time and f0");
        }
        announced += (double) rows;
        if (announced > MOST_ROWS_PER_SECOND * (audioSeconds + 1)) {
            throw new ProtocolException(
                    "announced " + (long) announced + " rows for " + Decimals.fixed(audioSeconds, 1) + " s");
        }
        double[] cells = new double[columns.size()];
        for (long row = 0; row < rows; row++) {
            Wire.readRow(in, cells);
            add(
                    cells,
                    columns.indexOf("time"),
                    columns.indexOf("f0"),
                    columns.indexOf("confidence"),
                    columns.indexOf("guess"));
        }
    }

    private void add(double[] cells, int time, int f0, int confidence, int guess) {
        double seconds = cells[time];
        if (fault.isPresent()) {
            return;
        }
        if (!Double.isFinite(seconds) || seconds < lastSeconds) {
            fault = Optional.of("its times must be finite and must not fall, but one is " + Decimals.shortest(seconds)
                    + (seconds < lastSeconds ? ", after " + Decimals.shortest(lastSeconds) : ""));
        } else if (seconds > 2 * audioSeconds + OVERHANG_SECONDS) {
            fault = Optional.of("its times must be in seconds, but one is " + Decimals.shortest(seconds)
                    + " in a recording of " + Decimals.fixed(audioSeconds, 1) + " s");
        } else if (seconds >= 0) {
            double hz = rounded(cells[f0]);
            // As in MIREX files, a negative F0 is a guess, but -1 only says unvoiced.
            double guessHz = hz < -1 ? -hz : guess < 0 ? 0 : Math.max(0, rounded(cells[guess]));
            double belief = confidence < 0 ? (hz > 0 ? 1 : 0) : Math.max(0, Math.min(1, rounded(cells[confidence])));
            output.row(Decimals.round(seconds, TIME_PLACES), Math.max(0, hz), belief, guessHz);
        }
        lastSeconds = seconds;
    }

    Optional<String> fault() {
        return fault;
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? Decimals.round(value, VALUE_PLACES) : 0;
    }
}

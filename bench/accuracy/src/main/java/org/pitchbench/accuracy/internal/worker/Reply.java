package org.pitchbench.accuracy.internal.worker;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;

/** A worker's answer to one request. After any of them, the worker is ready for the next. */
sealed interface Reply {
    /** Twice as many as the shortest hop gives. */
    int MOST_ROWS_PER_SECOND = 20_000;

    int MOST_COLUMNS = 32;

    /** A track, and whether the greeting's fingerprint still covers all that made it. */
    record Rows(Track track, boolean cacheable) implements Reply {}

    /** No track, which counts against the tracker. */
    record Failed(String what) implements Reply {}

    /** It cannot serve these settings. */
    record Refused(String why) implements Reply {}

    /** The machine let it down, as when a disk is full. */
    record Aborted(String why) implements Reply {}

    static Reply read(InputStream in, long id, double audioSeconds) throws IOException {
        JsonNode header = Wire.readHeader(in);
        if (header.path("id").asLong(-1) != id) {
            throw new ProtocolException("answered without the id of the request");
        }
        if (header.hasNonNull("error")) {
            return new Failed("failed: " + Wire.message(header.get("error")));
        }
        if (header.hasNonNull("refusal")) {
            return new Refused(Wire.message(header.get("refusal")));
        }
        if (header.hasNonNull("abort")) {
            return new Aborted(Wire.message(header.get("abort")));
        }
        List<String> columns = new ArrayList<>();
        header.path("columns").forEach(column -> columns.add(column.asText()));
        long rows = header.path("rows").asLong(-1);
        if (rows < 0 || !columns.containsAll(List.of("time", "f0")) || columns.size() > MOST_COLUMNS) {
            throw new ProtocolException("answered without \"rows\", or without \"columns\" that include time and f0");
        }
        if (rows > MOST_ROWS_PER_SECOND * (audioSeconds + 1)) {
            throw new ProtocolException("announced " + rows + " rows for " + Decimals.fixed(audioSeconds, 1) + " s");
        }
        RowReader reader = new RowReader(columns, audioSeconds);
        double[] cells = new double[columns.size()];
        for (long row = 0; row < rows; row++) {
            Wire.readRow(in, cells);
            reader.add(cells);
        }
        try {
            return reader.fault()
                    .<Reply>map(fault -> new Failed("gave no usable track (" + fault + ")"))
                    .orElseGet(() ->
                            new Rows(reader.track(), header.path("cacheable").asBoolean(true)));
        } catch (InputException e) {
            return new Failed("gave no usable track (" + e.getMessage() + ")");
        }
    }
}

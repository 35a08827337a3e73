package org.pitchbench.accuracy.shared.worker;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;

/** A worker's answer to one request. After any of them, the worker is ready for the next. */
sealed interface Reply {
    /** Twice as many as the shortest hop gives. */
    int MOST_ROWS_PER_SECOND = 20_000;

    int MOST_COLUMNS = 32;
    int LONGEST_MESSAGE = 400;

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
            return new Failed("failed: " + message(header.get("error")));
        }
        if (header.hasNonNull("refusal")) {
            return new Refused(message(header.get("refusal")));
        }
        if (header.hasNonNull("abort")) {
            return new Aborted(message(header.get("abort")));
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
        return reader.fault()
                .<Reply>map(fault -> new Failed("gave no usable track (" + fault + ")"))
                .orElseGet(
                        () -> new Rows(reader.track(), header.path("cacheable").asBoolean(true)));
    }

    /** Fit for one line of ours, which adds the full stop. */
    static String message(JsonNode value) {
        String text = Inputs.printable(value.asText().strip().replaceAll("\\s+", " "));
        return text.length() > LONGEST_MESSAGE
                ? text.substring(0, LONGEST_MESSAGE) + ".."
                : text.replaceFirst("\\.$", "");
    }
}

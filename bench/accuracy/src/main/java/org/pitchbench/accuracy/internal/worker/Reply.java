package org.pitchbench.accuracy.internal.worker;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.List;
import java.util.Optional;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.tracker.Feed;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.track.TrackFiles;

/** A worker's answer to one request. After any of them, the worker is ready for the next. */
sealed interface Reply {

    /** A track, and whether the greeting's fingerprint still covers all that made it. */
    record Rows(Track track, boolean cacheable) implements Reply {}

    /** No track, which counts against the tracker. */
    record Failed(String what) implements Reply {}

    /** It cannot serve these settings. */
    record Refused(String why) implements Reply {}

    /** The machine let it down, as when a disk is full. */
    record Aborted(String why) implements Reply {}

    /** All that a stream gave. */
    record Live(Feed.Streamed streamed) implements Reply {}

    static Reply read(InputStream in, long id, double audioSeconds) throws IOException {
        JsonNode header = Wire.readHeader(in);
        Optional<Reply> instead = insteadOfRows(header, id);
        if (instead.isPresent()) {
            return instead.get();
        }
        Track.Builder rows = Track.builder(List.of());
        RowReader reader = new RowReader(audioSeconds, rows::add);
        reader.read(header, in);
        Track track = rows.build();
        if (reader.fault().isPresent() || track.size() == 0) {
            return new Failed("gave no usable track (" + reader.fault().orElse("no rows") + ")");
        }
        try {
            // Rows that a worker leaves out are unvoiced, as in a file.
            return new Rows(
                    TrackFiles.filled("its track", track, audioSeconds),
                    header.path("cacheable").asBoolean(true));
        } catch (InputException e) {
            return new Failed("gave no usable track (" + e.getMessage() + ")");
        }
    }

    /** Empty if rows follow this header. */
    static Optional<Reply> insteadOfRows(JsonNode header, long id) throws ProtocolException {
        if (header.path("id").asLong(-1) != id) {
            throw new ProtocolException("answered without the id of the request");
        }
        if (header.hasNonNull("error")) {
            return Optional.of(new Failed("failed: " + Wire.message(header.get("error"))));
        }
        if (header.hasNonNull("refusal")) {
            return Optional.of(new Refused(Wire.message(header.get("refusal"))));
        }
        return header.hasNonNull("abort")
                ? Optional.of(new Aborted(Wire.message(header.get("abort"))))
                : Optional.empty();
    }
}

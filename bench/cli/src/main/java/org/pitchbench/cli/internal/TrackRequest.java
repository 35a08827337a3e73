package org.pitchbench.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.ProtocolException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.corpus.RecordingSetup;

/** A request to the server for the track of some samples or of a file. It takes the route of the command {@code track}. */
final class TrackRequest {
    private static final List<String> COLUMNS = List.of("time", "f0", "confidence", "guess");

    private final JsonNode header;
    private final ObjectNode reply;
    private float @Nullable [] samples;
    private @Nullable Track track;

    /** Reads the samples that the header announces. */
    TrackRequest(JsonNode header, InputStream in) throws IOException {
        this.header = header;
        this.reply = Wire.header().put("id", header.path("id").asLong());
        JsonNode count = header.path("samples");
        if (header.has("path")) {
            return;
        }
        if (!count.isInt() || count.asInt() < 0) {
            throw new ProtocolException("a request has no count of samples");
        }
        try {
            samples = Wire.readSamples(in, count.asInt());
        } catch (OutOfMemoryError e) {
            // This reads what it skips, since a pipe cannot seek.
            IOUtils.skipFully(in, (long) count.asInt() * Float.BYTES);
            outOfMemory();
        }
    }

    JsonNode header() {
        return header;
    }

    /** Finds the track, or why there is none. */
    void answer(Supplier<Tracker> tracker) {
        answerWith(() -> open(tracker.get(), reply.putArray("warnings")::add).track());
    }

    /** The same for one step of a stream. */
    void answerStep(ServedStreams streams, Supplier<Tracker> tracker) {
        answerWith(() -> streams.step(
                header,
                samples == null ? new float[0] : samples,
                reply,
                tracker,
                rangeAndHop().settings()));
    }

    private void answerWith(Supplier<Track> rows) {
        if (reply.has("error")) {
            return;
        }
        try {
            track = rows.get();
        } catch (SettingsException e) {
            reply.put("refusal", e.getMessage());
        } catch (RuntimeException e) {
            reply.put("error", e.getMessage() == null ? e.toString() : e.getMessage());
        } catch (OutOfMemoryError e) {
            outOfMemory();
        } finally {
            samples = null;
        }
    }

    private void outOfMemory() {
        reply.put("memory", true)
                .put(
                        "error",
                        "Java ran out of memory. Give it more, as with JAVA_OPTS=-Xmx4g, or give the recording's path,"
                                + " so that its samples are never held.");
    }

    AnalysisOptions rangeAndHop() {
        AnalysisOptions analysis = new AnalysisOptions();
        analysis.minHz = header.has("fmin") ? header.get("fmin").asDouble() : null;
        analysis.maxHz = header.has("fmax") ? header.get("fmax").asDouble() : null;
        if (header.has("hop")) {
            // In binary, 1000 times 0.007 is not 7.
            analysis.hopMs = BigDecimal.valueOf(header.get("hop").asDouble())
                    .movePointRight(3)
                    .doubleValue();
        }
        return analysis;
    }

    private RecordingTracker.Take open(Tracker estimator, Consumer<String> warn) {
        AnalysisOptions analysis = rangeAndHop();
        analysis.channel = count("channel");
        analysis.threads = header.path("threads").asInt(1);
        SampleGrid grid = new SampleGrid();
        grid.hopSamples = count("hop_samples");
        grid.rateHz = count("hop_rate");
        grid.check(header.has("hop"));
        RecordingTracker tracker =
                new RecordingTracker(estimator, analysis, grid, new OutputOptions().forFolder(), null);
        if (samples != null) {
            Audio audio = Audio.of(samples, header.path("rate").asInt());
            return tracker.take("the array", audio, Settings.DEFAULT, analysis.threads, true, warn);
        }
        // Made absolute, it cannot mean standard input, which carries the requests.
        Path file = Path.of(header.path("path").asText()).toAbsolutePath();
        return tracker.open(file, RecordingSetup.alone(file, null), analysis.threads, true, warn);
    }

    private @Nullable Integer count(String field) {
        return header.has(field) ? header.get(field).asInt() : null;
    }

    void writeReply(OutputStream out) throws IOException {
        if (track == null) {
            Wire.writeHeader(out, reply);
            return;
        }
        List<String> columns = new ArrayList<>(COLUMNS);
        columns.addAll(track.columns());
        columns.forEach(reply.put("rows", track.size()).putArray("columns")::add);
        Wire.writeHeader(out, reply);
        double[] cells = new double[columns.size()];
        for (int row = 0; row < track.size(); row++) {
            cells[0] = track.timeSeconds(row);
            cells[1] = track.f0Hz(row);
            cells[2] = track.confidence(row);
            cells[3] = track.guessHz(row);
            for (int column = COLUMNS.size(); column < cells.length; column++) {
                cells[column] = track.column(row, column - COLUMNS.size());
            }
            Wire.writeRow(out, cells);
        }
    }
}

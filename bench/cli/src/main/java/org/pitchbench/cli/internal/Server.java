package org.pitchbench.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.tracker.Greeting;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** The worker's side of the protocol. Beyond it, a request may name any estimator, or be a call of the command. */
final class Server {
    private static final List<String> COLUMNS = List.of("time", "f0", "confidence", "guess");

    private final TrackerRegistry registry;
    private final String usualVariant;
    private final InputStream in;
    private final OutputStream out;

    Server(TrackerRegistry registry, String usualVariant, InputStream in, OutputStream out) {
        this.registry = registry;
        this.usualVariant = usualVariant;
        this.in = in;
        this.out = out;
    }

    /** Answers until the input ends. */
    void run() throws IOException {
        TrackerFactory factory = registry.factory(Arguments.nameOf(usualVariant));
        String version = new Pitchbench.Version().getVersion()[0] + ", "
                + factory.arguments(usualVariant).variant();
        Wire.writeHeader(
                out, new Greeting(factory.summary(), version, factory.parameters(), Optional.empty()).header());
        while (true) {
            out.flush();
            JsonNode request;
            try {
                request = Wire.readHeader(in);
            } catch (EOFException e) {
                return;
            }
            ObjectNode reply = Wire.header().put("id", request.path("id").asLong());
            if (request.has("arguments")) {
                call(request.get("arguments"), reply);
            } else {
                track(request, reply);
            }
        }
    }

    private void call(JsonNode arguments, ObjectNode reply) throws IOException {
        List<String> words = new ArrayList<>();
        arguments.forEach(word -> words.add(word.asText()));
        StringWriter printed = new StringWriter();
        StringWriter errors = new StringWriter();
        int status = Pitchbench.run(new PrintWriter(printed), new PrintWriter(errors), words.toArray(String[]::new));
        Wire.writeHeader(
                out, reply.put("status", status).put("out", printed.toString()).put("err", errors.toString()));
    }

    private void track(JsonNode request, ObjectNode reply) throws IOException {
        JsonNode count = request.path("samples");
        if (!count.isInt() || count.asInt() < 0) {
            throw new ProtocolException("a request has no count of samples");
        }
        float[] samples = Wire.readSamples(in, count.asInt());
        Track track;
        try {
            track = track(
                    variant(request), Audio.of(samples, request.path("rate").asInt()), settings(request));
        } catch (SettingsException e) {
            Wire.writeHeader(out, reply.put("refusal", e.getMessage()));
            return;
        } catch (TrackerFailure e) {
            Wire.writeHeader(out, reply.put("error", Arguments.nameOf(variant(request)) + " " + e.getMessage()));
            return;
        } catch (RuntimeException e) {
            Wire.writeHeader(out, reply.put("error", e.getMessage() == null ? e.toString() : e.getMessage()));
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

    private Track track(String variant, Audio audio, Settings settings) {
        return registry.tracker(variant).track(new TrackerInput("", "samples", audio, settings));
    }

    /** A value at its default is left unset, so that a preset or a default that adapts still applies. */
    private String variant(JsonNode request) {
        String variant = request.path("estimator").asText(usualVariant);
        JsonNode values = request.path("parameters");
        if (values.isEmpty()) {
            return variant;
        }
        TrackerFactory factory = registry.factory(Arguments.nameOf(variant));
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : variant.replaceFirst("[^:]*:?", "").split(",", -1)) {
            pairs.put(pair.replaceFirst("=.*", "").strip(), pair);
        }
        values.fieldNames().forEachRemaining(name -> {
            String pair = name + "=" + values.get(name).asText();
            Arguments checked = factory.arguments(factory.name() + ":" + pair);
            for (Parameter parameter : factory.parameters()) {
                if (parameter.name().equals(name) && !checked.text(parameter).equals(parameter.defaultValue())) {
                    pairs.put(name, pair);
                }
            }
        });
        return pairs.values().stream()
                .filter(pair -> !pair.isBlank())
                .collect(Collectors.joining(",", factory.name() + ":", ""));
    }

    private static Settings settings(JsonNode request) {
        Settings usual = Settings.DEFAULT;
        // In binary, 1000 times 0.007 is not 7.
        BigDecimal hop = BigDecimal.valueOf(request.path("hop").asDouble(usual.hopMs() / 1000));
        return usual.withRange(
                        request.path("fmin").asDouble(usual.minHz()),
                        request.path("fmax").asDouble(usual.maxHz()))
                .withHopMs(hop.movePointRight(3).doubleValue())
                .withThreads(request.path("threads").asInt(1));
    }
}

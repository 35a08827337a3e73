package org.pitchbench.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.tracker.Greeting;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** The worker's side of the protocol. Beyond it, a request may name any estimator, or be a call of the command. */
final class Server {
    private final TrackerRegistry registry;
    private final String usualVariant;
    private final InputStream in;
    private final OutputStream out;
    private final ServedStreams streams = new ServedStreams();
    private final List<TrackRequest> held = new ArrayList<>();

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
                out,
                new Greeting(
                                factory.summary(),
                                version,
                                factory.parameters(),
                                Optional.empty(),
                                registry.method(factory.name()).isPresent(),
                                List.of())
                        .header());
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
            } else if (request.has("stream")) {
                TrackRequest step = new TrackRequest(request, in);
                step.answerStep(streams, () -> registry.tracker(variant(request)));
                step.writeReply(out);
            } else {
                track(request);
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

    /** While a request says that more follow, its reply is held back, so that they can be tracked side by side. */
    private void track(JsonNode request) throws IOException {
        held.add(new TrackRequest(request, in));
        if (request.path("more").asBoolean()) {
            return;
        }
        Consumer<TrackRequest> answer = each -> each.answer(() -> registry.tracker(variant(each.header())));
        int threads = Math.min(held.size(), request.path("at_once").asInt());
        if (threads > 1) {
            try (WorkerPool pool = new WorkerPool(threads)) {
                pool.forEach(held, answer);
            }
        } else {
            held.forEach(answer);
        }
        for (TrackRequest each : held) {
            each.writeReply(out);
        }
        held.clear();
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
}

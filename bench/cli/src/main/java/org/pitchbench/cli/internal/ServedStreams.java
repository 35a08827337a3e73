package org.pitchbench.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;

/** The streams that the server's client has open, under the numbers that it gave them. */
final class ServedStreams {
    private record Open(PitchStream stream, List<String> columns, List<Row> ready) {
        Track takeRows() {
            Track track = Tracker.collect(columns, ready::forEach);
            ready.clear();
            return track;
        }
    }

    private final Map<Long, Open> streams = new HashMap<>();

    /** Gives the rows that a step made final. A step that fails ends its stream. */
    Track step(JsonNode request, float[] samples, ObjectNode reply, Supplier<Tracker> tracker, Settings settings) {
        long number = request.path("stream").asLong();
        String step = request.path("step").asText();
        Open open = step.equals("start")
                ? start(tracker.get(), request.path("rate").asInt(), settings)
                : streams.remove(number);
        if (open == null) {
            throw new SettingsException(
                    "the stream is not open: it has finished or failed, or its JVM was stopped", "Start another");
        }
        switch (step) {
            case "start" -> reply.put("delay", open.stream().delaySeconds());
            case "push" -> open.stream().push(samples);
            case "finish" -> open.stream().close();
            default -> throw new SettingsException("a stream has no step '" + step + "'", "Give start, push or finish");
        }
        if (!step.equals("finish")) {
            streams.put(number, open);
        }
        return open.takeRows();
    }

    private static Open start(Tracker tracker, int rateHz, Settings settings) {
        Estimator estimator = tracker.backend()
                .estimator()
                .orElseThrow(() -> new SettingsException(
                        tracker.name() + " cannot be served as a stream", "Choose a built-in estimator or a plugin"));
        List<Row> ready = new ArrayList<>();
        return new Open(estimator.stream(rateHz, settings.withThreads(1), ready::add), estimator.columns(), ready);
    }
}

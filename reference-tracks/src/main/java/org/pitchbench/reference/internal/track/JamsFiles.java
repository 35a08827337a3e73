package org.pitchbench.reference.internal.track;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** JAMS files with {@code pitch_contour} or {@code pitch_hz} annotations, dense or sparse. */
public final class JamsFiles {
    static final int DEEPEST_NESTING = 64;

    private static final int MOST_CONTOURS = 20_000;
    private static final List<String> NAMESPACES = List.of("pitch_contour", "pitch_hz");

    /** About what one token takes in Jackson's tree, with room to spare. */
    private static final int HEAP_BYTES_PER_TOKEN = 64;

    private JamsFiles() {}

    static boolean recognises(TextFile file) {
        return file.start().startsWith("{");
    }

    static Track read(TextFile file, ReadOptions options) {
        JsonNode jams = parse(file);
        List<JsonNode> pitches = jams.path("annotations")
                .valueStream()
                .filter(annotation ->
                        NAMESPACES.contains(annotation.path("namespace").asText()))
                .toList();
        if (pitches.isEmpty()) {
            throw file.refusal("is JSON with no pitch_contour annotation", "Give a JAMS file that has one");
        }
        List<Track> contours = pitches.stream()
                .flatMap(annotation -> contours(file, annotation.path("data")))
                .toList();
        JsonNode duration = jams.path("file_metadata").path("duration");
        DoubleSupplier durationSeconds = duration.isNumber() ? duration::asDouble : options.durationSeconds();
        return contours.size() == 1
                ? Gaps.fill(file, contours.get(0), durationSeconds)
                : Contours.join(file, contours, durationSeconds);
    }

    /** One for each {@code index}. */
    private static Stream<Track> contours(TextFile file, JsonNode data) {
        int count = data.isArray() ? data.size() : data.path("time").size();
        if (!data.isArray()
                && (!data.path("time").isArray() || data.path("value").size() != count)) {
            throw file.refusal("its annotation does not have one value for each time", "Write it again");
        }
        Map<JsonNode, CheckedRows> byIndex = new LinkedHashMap<>();
        for (int place = 0; place < count; place++) {
            JsonNode index = field(data, place, "value").path("index");
            add(byIndex.computeIfAbsent(index, key -> new CheckedRows(file, "observation", List.of())), data, place);
            if (byIndex.size() > MOST_CONTOURS) {
                throw file.refusal(
                        "has over " + MOST_CONTOURS + " contours", "Give the points of one contour one index");
            }
        }
        return byIndex.values().stream().map(CheckedRows::build);
    }

    private static JsonNode field(JsonNode data, int index, String name) {
        return data.isArray() ? data.path(index).path(name) : data.path(name).path(index);
    }

    private static void add(CheckedRows rows, JsonNode data, int index) {
        JsonNode time = field(data, index, "time");
        JsonNode value = field(data, index, "value");
        JsonNode hz = value.isObject() ? value.path("frequency") : value;
        JsonNode voiced = value.path("voiced");
        if (!time.isNumber() || !(hz.isNumber() || hz.isNull()) || !(voiced.isBoolean() || voiced.isMissingNode())) {
            throw rows.refusal(
                    index + 1, "needs numbers for time and frequency, and true or false for voiced", "Correct it");
        }
        JsonNode confidence = field(data, index, "confidence");
        // JAMS puts no bounds on a confidence, so one that is no probability is left out.
        boolean probability = confidence.isNumber() && confidence.asDouble() >= 0 && confidence.asDouble() <= 1;
        rows.add(
                index + 1,
                time.asDouble(),
                voiced.asBoolean(true) ? hz.asDouble() : -Math.abs(hz.asDouble()),
                probability ? confidence.asDouble() : Double.NaN);
    }

    private static JsonNode parse(TextFile file) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST_NESTING)
                        .maxTokenCount(Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_TOKEN)
                        .build())
                .build();
        try {
            return new ObjectMapper(factory)
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(file.text());
        } catch (StreamConstraintsException e) {
            throw file.refusal(
                    "is JSON nested over " + DEEPEST_NESTING + " deep, or too large for memory",
                    "Give a JAMS file with the pitch alone, or raise -Xmx");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw file.refusal(
                    at == null ? 1 : at.getLineNr(),
                    "is not valid JSON: " + Inputs.quote(String.valueOf(e.getOriginalMessage())),
                    "Copy or write it again");
        }
    }

    /** Only numbers vary, so the text is plain enough to write directly. */
    public static void write(Writer out, Track track, double durationSeconds) throws IOException {
        String duration = Formats.time(durationSeconds);
        out.write("{\n  \"file_metadata\": {\"duration\": " + duration + ", \"jams_version\": \"0.3.4\"},\n"
                + "  \"sandbox\": {},\n  \"annotations\": [{\n    \"namespace\": \"pitch_contour\",\n"
                + "    \"annotation_metadata\": {\"annotation_tools\": \"pitchbench\"},\n"
                + "    \"time\": 0,\n    \"duration\": " + duration + ",\n    \"sandbox\": {},\n    \"data\": {\n");
        writeArray(out, "time", track, row -> Formats.time(row.timeSeconds()), ",");
        writeArray(out, "duration", track, row -> "0", ",");
        writeArray(out, "confidence", track, row -> Formats.value(row.confidence()), ",");
        writeArray(out, "value", track, JamsFiles::value, "");
        out.write("    }\n  }]\n}\n");
    }

    private static String value(Row row) {
        return "{\"index\": 0, \"frequency\": " + Formats.value(row.isVoiced() ? row.f0Hz() : row.guessHz())
                + ", \"voiced\": " + row.isVoiced() + "}";
    }

    private static void writeArray(Writer out, String name, Track track, Function<Row, String> item, String end)
            throws IOException {
        out.write("      \"" + name + "\": [");
        String separator = "";
        for (Row row : track) {
            // JAMS has no time before 0.
            if (row.timeSeconds() >= 0) {
                out.write(separator + item.apply(row));
                separator = ", ";
            }
        }
        out.write("]" + end + "\n");
    }
}

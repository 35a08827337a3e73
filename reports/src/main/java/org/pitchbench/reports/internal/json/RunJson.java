package org.pitchbench.reports.internal.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Counts;

/** The stored form of a run. Both files open with the format's name and version. */
public final class RunJson {
    private static final String FORMAT = "pitchbench-run";
    private static final int VERSION = 3;
    private static final String RUN_AGAIN = "Run the comparison again";

    private static final ObjectMapper JSON = JsonMapper.builder()
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .addMixIn(Scores.class, ScoresAsMap.class)
            .addMixIn(Counts.class, CountsAsMap.class)
            .addMixIn(Verdict.class, VerdictFields.class)
            .build();

    private abstract static class ScoresAsMap {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        ScoresAsMap(Map<String, Double> unused) {}

        @JsonValue
        abstract Map<String, Double> byName();
    }

    private abstract static class CountsAsMap {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        CountsAsMap(Map<String, ? extends Number> unused) {}

        @JsonValue
        abstract Map<String, Number> byKey();
    }

    @JsonIgnoreProperties("overall")
    private interface VerdictFields {}

    record Stored(String format, int version, Run run) {}

    private RunJson() {}

    public static void writeOrigin(Path file, Origin origin) {
        ObjectNode fields = JSON.createObjectNode().put("format", FORMAT).put("version", VERSION);
        fields.setAll(JSON.<ObjectNode>valueToTree(origin));
        WholeFile.writeString(file, fields.toPrettyString() + "\n");
    }

    public static void writeResults(Path file, Run run) {
        WholeFile.writeBytes(file, out -> JSON.writeValue(out, new Stored(FORMAT, VERSION, run)));
    }

    /** The call that an origin's file records; empty if it has none. */
    public static String commandOf(Path file) {
        try {
            return JSON.readTree(Files.readAllBytes(file)).path("command").asText();
        } catch (IOException e) {
            return "";
        }
    }

    /** 0 unless pitchbench wrote this file. */
    public static int versionOf(Path file) {
        try {
            return Files.isRegularFile(file) ? version(file).orElse(0) : 0;
        } catch (IOException e) {
            return 0;
        }
    }

    public static Run readResults(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            int version = version(file)
                    .orElseThrow(() -> new InputException(file, "is not a pitchbench run", "Name a run's folder"));
            if (version < 1 || version > VERSION) {
                throw new InputException(
                        file,
                        "has format version " + version + ", and this pitchbench reads versions 1 to " + VERSION,
                        "Use the pitchbench that wrote it, or a newer one");
            }
            if (version == VERSION) {
                return JSON.readValue(in, Stored.class).run();
            }
            JsonNode stored = JSON.readTree(in);
            Migration.apply(stored.path("run"), version, JSON);
            return JSON.treeToValue(stored, Stored.class).run();
        } catch (JacksonException e) {
            JsonLocation at = e.getLocation();
            String place = at == null || at.getLineNr() < 1
                    ? ""
                    : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new InputException(file, "is damaged or cut short" + place, RUN_AGAIN, e);
        } catch (IOException e) {
            throw new InputException(file, "cannot be read (" + e.getMessage() + ")", "Check its permissions", e);
        }
    }

    /** Reads no further than it must, since another version may lay out the rest differently. */
    private static OptionalInt version(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = JSON.createParser(in)) {
            boolean ours = false;
            OptionalInt version = OptionalInt.empty();
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                while (!(ours && version.isPresent()) && parser.nextToken() == JsonToken.FIELD_NAME) {
                    String name = parser.currentName();
                    if (parser.nextToken() == JsonToken.VALUE_NUMBER_INT && name.equals("version")) {
                        version = OptionalInt.of(parser.getIntValue());
                    }
                    ours |= name.equals("format") && FORMAT.equals(parser.getText());
                    parser.skipChildren();
                }
            }
            return ours ? version : OptionalInt.empty();
        }
    }
}
